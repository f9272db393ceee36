package org.obrazac.input.drawing;

import static org.obrazac.text.messages.DrawingMessages.DRAWING_TOO_LARGE;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.input.drawing.DxfFile.Entity;
import org.obrazac.text.Problem;

/** What a drawing shows, in the coordinates of its model: runs of lines and arcs, and texts. Blocks are put where they are inserted. */
final class Strokes {
    /** In the drawing's unit. A smaller circle or block is a symbol, such as a boundary stone's. */
    private static final double LARGEST_SYMBOL = 3;

    private static final int DEEPEST = 16;

    /** Blocks within blocks could multiply a small file without end. */
    private static final int MOST_ENTITIES = 1_000_000;

    /** The flags of a polyline that is a mesh, and of a vertex that only guides a spline. */
    private static final int MESH = 16 | 64;

    private static final int SPLINE_FRAME = 16;

    /** @param bulge of the side that begins here */
    record Vertex(double y, double x, double bulge) {}

    record Run(String layer, List<Vertex> vertices, boolean closed, Entity source) {}

    /** @param symbol where the block stands whose attribute it is */
    record Word(
            String layer,
            String text,
            Point2D at,
            double height,
            @Nullable Point2D symbol) {}

    /** A curve that is neither a line nor a circular arc. */
    record Unread(String layer, String type, int line) {}

    private final DxfFile file;
    private final List<Run> runs = new ArrayList<>();
    private final List<Word> words = new ArrayList<>();
    private final List<Unread> unread = new ArrayList<>();
    private int count;

    Strokes(DxfFile file) throws Problem {
        this.file = file;
        for (Entity entity : file.entities()) {
            add(entity, new AffineTransform(), "0", 0);
        }
    }

    List<Run> runs() {
        return runs;
    }

    List<Word> words() {
        return words;
    }

    List<Unread> unread() {
        return unread;
    }

    /** @param outer the layer of the insert, which a block's entities on layer 0 take */
    private void add(Entity entity, AffineTransform placed, String outer, int depth) throws Problem {
        if (++count > MOST_ENTITIES || depth > DEEPEST) {
            throw new Problem(DRAWING_TOO_LARGE, MOST_ENTITIES);
        }
        String layer = layerOf(entity, outer);
        // Plane entities that are seen from below have their x mirrored. Lines, 3D polylines and MTEXT are in the
        // model's own axes.
        AffineTransform own = new AffineTransform(placed);
        own.scale(entity.number(230, 1) < 0 ? -1 : 1, 1);
        switch (entity.type()) {
            case "LINE" -> run(entity, layer, List.of(vertex(entity, 10, 0), vertex(entity, 11, 0)), false, placed);
            case "LWPOLYLINE" -> run(entity, layer, lightVertices(entity), (entity.flags(70) & 1) != 0, own);
            case "POLYLINE" -> {
                List<Vertex> vertices = new ArrayList<>();
                for (Entity vertex : (entity.flags(70) & MESH) == 0 ? entity.parts() : List.<Entity>of()) {
                    if ((vertex.flags(70) & SPLINE_FRAME) == 0) {
                        vertices.add(vertex(vertex, 10, vertex.number(42, 0)));
                    }
                }
                run(entity, layer, vertices, (entity.flags(70) & 1) != 0, (entity.flags(70) & 8) != 0 ? placed : own);
            }
            case "ARC", "CIRCLE" -> arc(entity, layer, own);
            case "TEXT" -> word(entity, layer, own, null);
            case "MTEXT" -> word(entity, layer, placed, null);
            case "INSERT" -> insert(entity, layer, own, placed, depth);
            case "SPLINE", "ELLIPSE" -> unread.add(new Unread(layer, entity.type(), entity.line()));
            default -> {}
        }
    }

    private static String layerOf(Entity entity, String outer) {
        String layer = DxfText.unescaped(entity.text(8).strip());
        return layer.isEmpty() || layer.equals("0") ? outer : layer;
    }

    private static Vertex vertex(Entity entity, int code, double bulge) throws Problem {
        return new Vertex(entity.parse(entity.text(code)), entity.parse(entity.text(code + 10)), bulge);
    }

    private static List<Vertex> lightVertices(Entity entity) throws Problem {
        List<Vertex> vertices = new ArrayList<>();
        double y = 0;
        for (DxfFile.Tag tag : entity.tags()) {
            if (tag.code() == 10) {
                y = entity.parse(tag.value());
            } else if (tag.code() == 20) {
                vertices.add(new Vertex(y, entity.parse(tag.value()), 0));
            } else if (tag.code() == 42 && !vertices.isEmpty()) {
                Vertex last = vertices.remove(vertices.size() - 1);
                vertices.add(new Vertex(last.y(), last.x(), entity.parse(tag.value())));
            }
        }
        return vertices;
    }

    /** An arc runs counter-clockwise between two angles in degrees. */
    private void arc(Entity entity, String layer, AffineTransform own) throws Problem {
        Vertex centre = vertex(entity, 10, 0);
        double radius = entity.number(40, 0);
        double start = entity.type().equals("ARC") ? entity.number(50, 0) : 0;
        double sweep = entity.type().equals("ARC") ? ((entity.number(51, 0) - start) % 360 + 360) % 360 : 0;
        boolean circle = sweep == 0;
        double bulge = circle ? 1 : StrictMath.tan(Math.toRadians(sweep) / 4);
        if (!circle || 2 * radius * Math.sqrt(Math.abs(own.getDeterminant())) > LARGEST_SYMBOL) {
            run(
                    entity,
                    layer,
                    DoubleStream.of(start, start + (circle ? 180 : sweep))
                            .map(Math::toRadians)
                            .mapToObj(angle -> new Vertex(
                                    centre.y() + radius * StrictMath.cos(angle),
                                    centre.x() + radius * StrictMath.sin(angle),
                                    bulge))
                            .toList(),
                    circle,
                    own);
        }
    }

    private void run(Entity entity, String layer, List<Vertex> vertices, boolean closed, AffineTransform placed)
            throws Problem {
        boolean stretched = Math.abs(Math.hypot(placed.getScaleX(), placed.getShearY())
                                / Math.hypot(placed.getShearX(), placed.getScaleY())
                        - 1)
                > 1e-9;
        boolean tilted =
                !entity.type().equals("LINE") && Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-9;
        if (tilted || (stretched && vertices.stream().anyMatch(vertex -> vertex.bulge() != 0))) {
            unread.add(new Unread(layer, entity.type(), entity.line()));
        } else if (vertices.size() > 1) {
            runs.add(new Run(
                    layer,
                    vertices.stream()
                            .map(vertex -> {
                                Point2D at = at(vertex, placed);
                                return new Vertex(
                                        at.getX(), at.getY(), vertex.bulge() * Math.signum(placed.getDeterminant()));
                            })
                            .toList(),
                    closed,
                    entity));
        }
    }

    private static Point2D at(Vertex vertex, AffineTransform placed) {
        return placed.transform(new Point2D.Double(vertex.y(), vertex.x()), null);
    }

    /** A text that is centred or justified stands at its second point. */
    private void word(Entity entity, String layer, AffineTransform placed, @Nullable Point2D symbol) throws Problem {
        boolean multiline = entity.type().equals("MTEXT");
        boolean justified = !multiline
                && !entity.text(11).isEmpty()
                && (entity.flags(72) != 0 || entity.flags(symbol == null ? 73 : 74) != 0);
        String text = multiline
                ? DxfText.ofMultiline(entity.tags().stream()
                        .filter(tag -> tag.code() == 3 || tag.code() == 1)
                        .map(DxfFile.Tag::value)
                        .collect(Collectors.joining()))
                : DxfText.ofLine(entity.text(1));
        if (!text.isEmpty()) {
            words.add(new Word(
                    layer,
                    text,
                    at(vertex(entity, justified ? 11 : 10, 0), placed),
                    entity.number(40, 1) * Math.sqrt(Math.abs(placed.getDeterminant())),
                    symbol));
        }
    }

    /** Its attributes stand where they are shown already, and are not moved with the block. */
    private void insert(Entity insert, String layer, AffineTransform own, AffineTransform outer, int depth)
            throws Problem {
        Vertex place = vertex(insert, 10, 0);
        for (Entity attribute : insert.parts()) {
            word(attribute, layerOf(attribute, layer), outer, at(place, own));
        }
        Entity block = file.block(insert.text(2)).orElse(null);
        if (block == null || insert.flags(70) > 1 || insert.flags(71) > 1) {
            unread.add(new Unread(layer, insert.type(), insert.line()));
            return;
        }
        AffineTransform placed = new AffineTransform(own);
        placed.translate(place.y(), place.x());
        placed.rotate(Math.toRadians(insert.number(50, 0)));
        placed.scale(insert.number(41, 1), insert.number(42, 1));
        placed.translate(-block.number(10, 0), -block.number(20, 0));
        int before = runs.size();
        for (Entity entity : block.parts()) {
            add(entity, placed, layer, depth + 1);
        }
        List<Run> added = runs.subList(before, runs.size());
        Optional<Rectangle2D> box = added.stream()
                .flatMap(run -> run.vertices().stream())
                .<Rectangle2D>map(vertex -> new Rectangle2D.Double(vertex.y(), vertex.x(), 0, 0))
                .reduce(Rectangle2D::createUnion);
        if (box.filter(all -> Math.max(all.getWidth(), all.getHeight()) <= LARGEST_SYMBOL)
                .isPresent()) {
            added.clear();
        }
    }
}
