package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Pen;
import org.obrazac.report.Sketch.Spot;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;

/** Draws a sketch as vectors, north up, at a round scale, with its north arrow and scale bar. */
final class SketchPicture implements Picture {
    private static final Color ACCENT = new Color(0xA3, 0x1F, 0x1F);
    private static final List<Color> SHADES =
            List.of(new Color(0xE4EEF7), new Color(0xFBEBD3), new Color(0xE2F0DD), new Color(0xEFE3F2));
    private static final float MARGIN = 24;
    private static final float FOOT = 20;
    private static final float LEAST_HEIGHT = 110;

    private final Sketch sketch;
    private final float tallest;
    private final Language language;
    private final int xQuarters;
    private final Rectangle2D extent;

    /** The drawing is turned by so many quarters as +X is from north. */
    SketchPicture(Sketch sketch, float tallest, Language language, int xQuarters) {
        this.sketch = sketch;
        this.tallest = tallest;
        this.language = language;
        this.xQuarters = xQuarters;
        List<Spot> spots = Stream.concat(
                        sketch.shapes().stream()
                                .flatMap(shape -> shape.rings().stream())
                                .flatMap(List::stream),
                        sketch.marks().stream().map(Sketch.Mark::at))
                .map(this::northUp)
                .toList();
        Spot first = spots.isEmpty() ? new Spot(0, 0) : spots.get(0);
        extent = new Rectangle2D.Double(first.y(), first.x(), 0, 0);
        spots.forEach(spot -> extent.add(spot.y(), spot.x()));
    }

    private Spot northUp(Spot spot) {
        return spot.northUp(xQuarters);
    }

    /** Points to a unit of length. */
    private double scale(float width) {
        return Math.min(
                (width - 2 * MARGIN) / Math.max(extent.getWidth(), 1e-3),
                (tallest - 2 * MARGIN - FOOT) / Math.max(extent.getHeight(), 1e-3));
    }

    @Override
    public float height(float width) {
        return (float) Math.min(tallest, Math.max(LEAST_HEIGHT, extent.getHeight() * scale(width) + 2 * MARGIN + FOOT));
    }

    @Override
    public void draw(PdfContentByte page, Rectangle place, float align) {
        double scale = scale(place.getWidth());
        double middleX = (place.getLeft() + place.getRight()) / 2;
        double middleY = (place.getBottom() + FOOT + place.getTop()) / 2;
        Function<Spot, Point2D.Float> at = spot ->
                new Point2D.Float((float) (middleX + scale * (northUp(spot).y() - extent.getCenterX())), (float)
                        (middleY + scale * (northUp(spot).x() - extent.getCenterY())));
        Lettering lettering = new Lettering(page, place, place.getWidth() < 300 ? 6 : 7);
        page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        for (Sketch.Shape shape : sketch.shapes()) {
            shape(page, shape, at, lettering);
        }
        page.setLineDash(0);
        page.setLineWidth(0.5f);
        page.setColorStroke(Color.BLACK);
        for (Sketch.Mark mark : sketch.marks()) {
            symbol(page, mark.symbol(), at.apply(mark.at()));
            lettering.reserve(at.apply(mark.at()), mark.symbol() == Sketch.Symbol.DOT ? 1.2f : 3);
        }
        page.setColorFill(Color.BLACK);
        if (sketch.oriented()) {
            northArrow(page, place, lettering);
        }
        Optional.ofNullable(sketch.unit()).ifPresent(unit -> scaleBar(page, place, scale, unit, lettering));
        long unnamed = sketch.marks().stream()
                .filter(mark -> !lettering.beside(at.apply(mark.at()), mark.name()))
                .count();
        if (unnamed > 0) {
            lettering.write(
                    place.getRight() - 2,
                    place.getBottom() + 2,
                    Message.of(ProtocolMessages.SKETCH_UNNAMED, unnamed).in(language),
                    1);
        }
        page.setColorFill(ACCENT);
        sketch.labels()
                .forEach(label ->
                        lettering.centred(at.apply(label.at()), label.text().in(language)));
    }

    private static void shape(
            PdfContentByte page, Sketch.Shape shape, Function<Spot, Point2D.Float> at, Lettering lettering) {
        page.setLineWidth(shape.pen() == Pen.BOLD ? 1.1f : shape.pen() == Pen.ACCENT ? 0.8f : 0.4f);
        page.setColorStroke(shape.pen() == Pen.ACCENT ? ACCENT : shape.pen() == Pen.DASHED ? Color.GRAY : Color.BLACK);
        page.setLineDash(shape.pen() == Pen.DASHED ? new float[] {3, 2} : new float[0], 0);
        if (shape.shade() > 0) {
            page.setColorFill(SHADES.get((shape.shade() - 1) % SHADES.size()));
        }
        for (List<Spot> ring : shape.rings()) {
            List<Point2D.Float> points = ring.stream().map(at).toList();
            page.moveTo(points.get(0).x, points.get(0).y);
            points.stream().skip(1).forEach(point -> page.lineTo(point.x, point.y));
            if (shape.closed()) {
                page.closePath();
            }
            lettering.avoid(points, shape.closed());
        }
        if (shape.pen() == Pen.NONE) {
            page.eoFill();
        } else if (shape.shade() > 0) {
            page.eoFillStroke();
        } else {
            page.stroke();
        }
    }

    private static void symbol(PdfContentByte page, Sketch.Symbol symbol, Point2D.Float at) {
        page.setColorFill(Color.WHITE);
        if (symbol == Sketch.Symbol.TRIANGLE) {
            page.moveTo(at.x, at.y + 4.4f);
            page.lineTo(at.x + 3.8f, at.y - 2.2f);
            page.lineTo(at.x - 3.8f, at.y - 2.2f);
            page.closePath();
        } else {
            page.circle(at.x, at.y, symbol == Sketch.Symbol.RING ? 2.2f : 1.1f);
        }
        page.fillStroke();
    }

    private void northArrow(PdfContentByte page, Rectangle place, Lettering lettering) {
        float x = place.getRight() - 9;
        float tip = place.getTop() - 11;
        page.moveTo(x, tip);
        page.lineTo(x + 3, tip - 16);
        page.lineTo(x, tip - 12);
        page.lineTo(x - 3, tip - 16);
        page.fill();
        lettering.reserve(new Point2D.Float(x, tip - 8), 7);
        lettering.write(x, tip + 2, Message.of(ProtocolMessages.SKETCH_NORTH).in(language), 0.5f);
    }

    /** Its length is 1, 2 or 5 times a power of ten, in the coordinates' unit. */
    private void scaleBar(PdfContentByte page, Rectangle place, double scale, Text unit, Lettering lettering) {
        double room = place.getWidth() / 4 / scale;
        int power = (int) Math.floor(Math.log10(room));
        double lead = room / Math.pow(10, power);
        BigDecimal length =
                BigDecimal.valueOf(lead >= 5 ? 5 : lead >= 2 ? 2 : 1).scaleByPowerOfTen(power);
        float half = (float) (length.doubleValue() * scale / 2);
        float x = place.getLeft() + 6;
        float y = place.getBottom() + 3;
        page.rectangle(x, y, half, 2.5f);
        page.fillStroke();
        page.rectangle(x + half, y, half, 2.5f);
        page.stroke();
        lettering.write(x, y + 5, "0", 0.5f);
        lettering.write(x + 2 * half, y + 5, Numerals.plain(length, language) + " " + unit.in(language), 0.5f);
    }
}
