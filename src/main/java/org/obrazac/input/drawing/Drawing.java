package org.obrazac.input.drawing;

import static org.obrazac.text.messages.DrawingMessages.DRAWING_CURVE_UNREAD;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_ISLAND;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_LAYERS_LEFT_OUT;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_LAYERS_READ;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_LOOSE_END;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_MORE;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_NOT_CLOSED;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_NO_NUMBER;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_NO_PARCELS;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_NUMBER_OUTSIDE;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_NUMBER_TWICE;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_PART_STRAY;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_PART_UNNAMED;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_SEVERAL_NUMBERS;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_SHEET_PARCELS;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_SHEET_POINTS;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_SHEET_REMARKS;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_STRIPS_UNREAD;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Coverage;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Layout;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;

/** The workbook that a DXF drawing becomes: its parcels, their corners, and what the office must look at in the drawing. */
public final class Drawing {
    /** Of one kind. All of them stand on the sheets. */
    private static final int MOST_TOLD = 20;

    private static final List<String> PARCEL_COLUMNS =
            List.of("parcel", "partNumber", "use", "part", "point", "y", "x", "radius", "remark");
    private static final Set<String> LENGTHS = Set.of("y", "x", "radius");
    private static final List<String> POINT_COLUMNS = List.of("point", "y", "x");

    private final Language language;
    private final List<NewSheet> sheets = new ArrayList<>();
    private final List<Layout.TablePlace> tables = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<NewSheet.Line> remarks = new ArrayList<>();
    private final Map<String, Integer> told = new HashMap<>();

    private final OwnDetails details;

    private Drawing(Language language, OwnDetails details) {
        this.language = language;
        this.details = details;
    }

    /**
     * Empty for a file that is no drawing.
     *
     * @param chosen the layers that hold the parcels; none to go by their names
     */
    public static Optional<Drawing> read(byte[] content, List<String> chosen, Language language) throws Problem {
        DxfFile file = DxfFile.read(content).orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        Strokes strokes = new Strokes(file);
        Layers layers = new Layers(file, strokes, chosen);
        DrawnParcels drawn = new DrawnParcels(strokes, layers);
        List<DrawnParcels.Parcel> parcels = drawn.parcels();
        if (parcels.isEmpty()) {
            Point end = drawn.looseEnds().stream().findFirst().orElse(null);
            throw end != null
                    ? new Problem(DRAWING_NOT_CLOSED, layers.read(), end.y(), end.x())
                    : new Problem(DRAWING_NO_PARCELS, layers.leftOut().isEmpty() ? "−" : layers.leftOut());
        }
        Drawing drawing = new Drawing(language, drawn.details());
        drawing.addParcels(parcels, drawn.names());
        drawing.addTable(
                "coordinates",
                DRAWING_SHEET_POINTS,
                POINT_COLUMNS,
                drawn.names().entrySet().stream()
                        .map(corner -> List.<Object>of(
                                corner.getValue(),
                                corner.getKey().y(),
                                corner.getKey().x()))
                        .toList());
        drawing.addRemarks(strokes, layers, drawn);
        return Optional.of(drawing);
    }

    public List<NewSheet> sheets() {
        return sheets;
    }

    public Layout layout() {
        return new Layout(tables);
    }

    public List<Finding> findings() {
        return findings;
    }

    private void addParcels(List<DrawnParcels.Parcel> parcels, Map<Point, String> names) {
        String sheet = Message.of(DRAWING_SHEET_PARCELS).in(language);
        List<List<Object>> rows = new ArrayList<>();
        Map<String, Integer> used = new HashMap<>();
        for (DrawnParcels.Parcel parcel : parcels) {
            String number = String.join(
                    " + ",
                    parcel.numbers().subList(0, Math.min(4, parcel.numbers().size())));
            int occurrence = used.merge(number, 1, Integer::sum);
            String name =
                    number.isEmpty() ? "?" + occurrence : occurrence > 1 ? number + " (" + occurrence + ")" : number;
            Message remark = remarkOn(parcel, name, occurrence);
            if (remark != null) {
                tell(
                        parcel.numbers().size() > 1 ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                        remark,
                        new CellRef(sheet, rows.size() + 1, 0));
            }
            int first = rows.size();
            addRings(parcel.shape(), names, rows);
            head(rows.get(first), "parcel", name);
            head(rows.get(first), "remark", remark == null ? "" : remark);
            details.stripsOf(parcel).forEach(strip -> addStrip(strip, names, rows));
            for (OwnDetails.Part part : details.partsOf(name)) {
                int begin = rows.size();
                ParcelShape shape = part.shape();
                if (shape == null) {
                    rows.add(row("", "", null, ""));
                } else {
                    addRings(shape, names, rows);
                }
                head(rows.get(begin), "partNumber", part.number());
                head(rows.get(begin), "use", part.use());
            }
        }
        addTable("areas", DRAWING_SHEET_PARCELS, PARCEL_COLUMNS, rows);
    }

    private void addRings(ParcelShape shape, Map<Point, String> names, List<List<Object>> rows) {
        for (Ring ring : shape.rings()) {
            for (int i = 0; i < ring.points().size(); i++) {
                Point corner = ring.points().get(i);
                // The form is in hvats only where its own coordinates say so.
                rows.add(row(
                        i == 0 && ring.kind() == Ring.Kind.HOLE ? Term.named("hole") : "",
                        Objects.requireNonNull(names.get(corner)),
                        details.inHvats() ? corner : null,
                        ring.arcOver(i)
                                .<Object>map(arc -> BigDecimal.valueOf(arc.radius()))
                                .orElse("")));
            }
        }
    }

    /** A corner that the parcel lacks is named by its row, with a letter that keeps it from the drawing's numbers. */
    private static void addStrip(OwnDetails.Strip strip, Map<Point, String> names, List<List<Object>> rows) {
        int first = rows.size();
        for (OwnDetails.StripCorner corner : strip.corners()) {
            rows.add(row(
                    rows.size() == first
                            ? Term.named(strip.kind() == Ring.Kind.ADDITION ? "addition" : "deduction")
                            : "",
                    Optional.ofNullable(corner.shared()).map(names::get).orElse("L" + (rows.size() + 2)),
                    corner.local(),
                    corner.radius().signum() == 0 ? "" : corner.radius()));
        }
    }

    private static List<Object> row(Object ring, String point, @Nullable Point at, Object radius) {
        return new ArrayList<>(
                List.of("", "", "", ring, point, at == null ? "" : at.y(), at == null ? "" : at.x(), radius, ""));
    }

    private static void head(List<Object> row, String column, Object value) {
        row.set(PARCEL_COLUMNS.indexOf(column), value);
    }

    private static @Nullable Message remarkOn(DrawnParcels.Parcel parcel, String name, int occurrence) {
        if (parcel.numbers().size() == 1 && occurrence == 1) {
            return null;
        }
        Point at = Coverage.inside(
                parcel.shape().rings().stream().map(Ring::traced).toList());
        MessageKey key = parcel.numbers().size() > 1
                ? DRAWING_SEVERAL_NUMBERS
                : !parcel.numbers().isEmpty()
                        ? DRAWING_NUMBER_TWICE
                        : parcel.island() ? DRAWING_ISLAND : DRAWING_NO_NUMBER;
        return Message.of(key, name, Decimals.round(at.y(), 2), Decimals.round(at.x(), 2));
    }

    /** Columns that no row fills are left out. The headings let the filled copy be read without the layout. */
    private void addTable(String form, MessageKey name, List<String> ids, List<List<Object>> rows) {
        String sheet = Message.of(name).in(language);
        List<Integer> kept = IntStream.range(0, ids.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals("")))
                .boxed()
                .toList();
        List<NewSheet.Line> lines = new ArrayList<>(List.of(NewSheet.Line.of(
                NewSheet.Style.HEADING,
                language,
                kept.stream()
                        .map(ids::get)
                        .map(id -> Term.named(id).in(language)
                                + (isInHvats(id) ? " [" + Unit.HVAT.in(language) + "]" : ""))
                        .toList())));
        rows.forEach(row -> lines.add(NewSheet.Line.of(
                NewSheet.Style.BODY, language, kept.stream().map(row::get).toList())));
        sheets.add(new NewSheet(sheet, lines));
        Map<String, String> columns = new LinkedHashMap<>();
        kept.stream()
                .map(ids::get)
                .filter(id -> !id.equals("remark"))
                .forEach(id -> columns.put(id, isInHvats(id) ? Unit.HVAT.id() : ""));
        tables.add(Layout.TablePlace.of(form, sheet, 1, rows.size(), columns));
    }

    private boolean isInHvats(String column) {
        return details.inHvats() && LENGTHS.contains(column);
    }

    private void addRemarks(Strokes strokes, Layers layers, DrawnParcels drawn) {
        remark(
                Finding.Severity.NOTE,
                layers.leftOut().isEmpty()
                        ? Message.of(DRAWING_LAYERS_READ, layers.read())
                        : Message.of(DRAWING_LAYERS_LEFT_OUT, layers.read(), layers.leftOut()));
        strokes.unread().stream()
                .filter(curve -> layers.hasBoundaries(curve.layer()))
                .forEach(curve -> remark(
                        Finding.Severity.ERROR,
                        Message.of(DRAWING_CURVE_UNREAD, curve.type(), curve.layer(), curve.line())));
        if (details.stripsLost() > 0) {
            remark(Finding.Severity.ERROR, Message.of(DRAWING_STRIPS_UNREAD, details.stripsLost()));
        }
        details.strayParts()
                .forEach(word -> remark(Finding.Severity.WARNING, Message.of(DRAWING_PART_STRAY, word.text())));
        for (ParcelShape part : details.unnamedParts()) {
            Point corner = part.outline().points().get(0);
            remark(Finding.Severity.WARNING, Message.of(DRAWING_PART_UNNAMED, corner.y(), corner.x()));
        }
        drawn.looseEnds()
                .forEach(end -> remark(Finding.Severity.WARNING, Message.of(DRAWING_LOOSE_END, end.y(), end.x())));
        drawn.strays()
                .forEach(stray -> remark(
                        Finding.Severity.WARNING,
                        Message.of(
                                DRAWING_NUMBER_OUTSIDE,
                                stray.number(),
                                stray.at().y(),
                                stray.at().x())));
        sheets.add(new NewSheet(Message.of(DRAWING_SHEET_REMARKS).in(language), remarks));
        int more = told.values().stream()
                .mapToInt(count -> Math.max(0, count - MOST_TOLD))
                .sum();
        if (more > 0) {
            findings.add(new Finding(Finding.Severity.WARNING, Message.of(DRAWING_MORE, more), null));
        }
    }

    private void remark(Finding.Severity severity, Message message) {
        tell(severity, message, new CellRef(Message.of(DRAWING_SHEET_REMARKS).in(language), remarks.size(), 0));
        remarks.add(NewSheet.Line.of(NewSheet.Style.BODY, language, List.of(message)));
    }

    private void tell(Finding.Severity severity, Message message, CellRef cell) {
        if (told.merge(message.key(), 1, Integer::sum) <= MOST_TOLD) {
            findings.add(new Finding(severity, message, cell));
        }
    }
}
