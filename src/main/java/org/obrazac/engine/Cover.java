package org.obrazac.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.report.Report;
import org.obrazac.sheet.Cell;
import org.obrazac.table.AngleReader;
import org.obrazac.table.Contents;
import org.obrazac.table.Term;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.ProtocolMessages;
import org.obrazac.workbook.Blank;
import org.obrazac.workbook.Blank.Slot;

/** The job's data, from a cover sheet or from above any table. */
public final class Cover {
    private static final Map<Term, String> KEYS = new LinkedHashMap<>();

    static {
        KEYS.put(
                Term.of("Катастарска општина|Katastarska općina|Katastrska občina|K. O.", "Cadastral municipality"),
                "municipality");
        KEYS.put(Term.of("Предмет|Broj predmeta|Zadeva", "Job|Case|Subject"), "job");
        KEYS.put(Term.of("Рачунао|Računala|Računal|Izračunao", "Computed by"), "computedBy");
        KEYS.put(
                Term.of("Контролисао|Kontrolisala|Kontrolirao|Kontrolirala|Kontroliral|Pregledao", "Checked by"),
                "checkedBy");
        KEYS.put(Term.of("Оверио|Overila|Ovjerio|Ovjerila|Overil", "Certified by"), "certifiedBy");
        KEYS.put(Term.of("Датум", "Date"), "date");
        KEYS.put(Term.of("Координатни систем|Koordinatni sustav", "Coordinate system"), "system");
    }

    /** The old cadastral systems count X toward the south. */
    private static final Term X_AXIS = Term.of("Смер осе X|Smjer osi X|Smer osi X", "Direction of X");

    private static final List<Term> COMPASS = List.of(
            Term.of("север|sjever", "north"),
            Term.of("исток|vzhod", "east"),
            Term.of("југ", "south"),
            Term.of("запад|zahod", "west"));

    private Cover() {}

    static List<Term> labels() {
        return Stream.concat(KEYS.keySet().stream(), Stream.of(X_AXIS, AngleReader.UNIT))
                .toList();
    }

    public static Blank blank() {
        List<Slot> slots = new ArrayList<>(KEYS.keySet().stream()
                .map(term -> Slot.text(term, JobMessages.HINT_COVER))
                .toList());
        slots.add(Slot.choice(X_AXIS, JobMessages.HINT_X_AXIS, COMPASS.toArray(Text[]::new)));
        return new Blank("cover", Message.of(ProtocolMessages.PROTOCOL_JOB), slots, List.of());
    }

    /** Our labels first, in the protocol's language; then the office's own, as they are. */
    static List<Report.Fact> facts(Contents contents, Language language) {
        Set<Report.Fact> facts = new LinkedHashSet<>();
        KEYS.forEach((term, key) -> contents.settings().all().stream()
                .filter(setting ->
                        setting.term().equals(term) && !setting.value().isEmpty())
                .forEach(setting -> facts.add(
                        new Report.Fact(key, term, setting.value().cell().text()))));
        for (Contents.CoverLine line : contents.cover()) {
            if (line.term() == null) {
                Cell cell = line.value().cell();
                BigDecimal number = cell.kind() == Cell.Kind.NUMBER ? cell.number() : null;
                String value = number != null && number.scale() > 0 ? Numerals.plain(number, language) : cell.text();
                facts.add(new Report.Fact("", any -> line.label(), value));
            }
        }
        return List.copyOf(facts);
    }

    /** Quarter turns clockwise from north to +X. */
    static int xQuarters(Contents contents) {
        return contents.settings()
                .get(X_AXIS)
                .map(s -> s.value().choice(COMPASS))
                .map(COMPASS::indexOf)
                .orElse(0);
    }
}
