package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingLimits.millimetres;
import static org.obrazac.forms.levelling.LevellingTables.ADJUSTED;
import static org.obrazac.forms.levelling.LevellingTables.ALLOWED;
import static org.obrazac.forms.levelling.LevellingTables.BENCHMARK;
import static org.obrazac.forms.levelling.LevellingTables.DISCREPANCY;
import static org.obrazac.forms.levelling.LevellingTables.FROM;
import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;
import static org.obrazac.forms.levelling.LevellingTables.RISE;
import static org.obrazac.forms.levelling.LevellingTables.RISE_BACK;
import static org.obrazac.forms.levelling.LevellingTables.RISE_THERE;
import static org.obrazac.forms.levelling.LevellingTables.TO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.levelling.LevellingLine;
import org.obrazac.engine.FormContext;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.LevellingMessages;

/** Levelling forms 2 and 3: the sections that were levelled twice, and the lines with their misclosures. */
final class LineReport {
    /** The length is in metres, and the misclosure and its limit in millimetres. An open line has neither. */
    private record LineResult(
            String from,
            String to,
            BigDecimal length,
            BigDecimal heightDifference,
            @Nullable BigDecimal misclosure,
            @Nullable BigDecimal limit) {}

    /** The discrepancy and its limit are in millimetres. */
    private record SectionResult(
            String from,
            String to,
            BigDecimal length,
            BigDecimal heightDifference,
            BigDecimal discrepancy,
            BigDecimal limit) {}

    private final Solution solution;
    private final LevelledPoints points;
    private final FormContext context;

    LineReport(Solution solution, LevelledPoints points, FormContext context) {
        this.solution = solution;
        this.points = points;
        this.context = context;
    }

    void writeSections() {
        List<Listing.Entry> rows = new ArrayList<>();
        Set<Text> formulas = new LinkedHashSet<>();
        for (Stretch stretch : solution.stretches()) {
            Stretch.Twice twice = stretch.twice();
            if (twice != null) {
                rows.add(section(stretch, twice));
                formulas.add(Message.of(
                        LevellingMessages.LEVELLING_ALLOWED, stretch.limits().sectionFormula()));
            }
        }
        if (!rows.isEmpty()) {
            Text title = Message.of(LevellingMessages.LEVELLING_SECTIONS);
            context.results().add(Block.control(title, LevellingMessages.LEVELLING_CONTROL_SECTIONS, rows));
            Listing listing = new Listing(
                            title,
                            List.of(
                                    FROM,
                                    TO,
                                    "S [km]",
                                    RISE_THERE,
                                    RISE_BACK,
                                    DISCREPANCY,
                                    ALLOWED,
                                    Message.of(LevellingMessages.LEVELLING_MEAN)),
                            rows)
                    .named("levellingSections", "from to length there back discrepancy allowed mean");
            Block.addSection(
                    context.results(),
                    LevellingMessages.LEVELLING_FORM_SECTIONS,
                    Message.of(LevellingMessages.LEVELLING_SECTIONS_FORMULAS),
                    List.of(new Block(listing, List.copyOf(formulas))));
        }
    }

    private Listing.Entry section(Stretch stretch, Stretch.Twice twice) {
        BigDecimal limit = stretch.limits().ofSection(stretch.length().doubleValue());
        boolean holds = twice.discrepancy().abs().compareTo(limit) <= 0;
        if (!holds) {
            context.findings()
                    .error(
                            twice.ref(),
                            LevellingMessages.LEVELLING_SECTION_OVER_LIMIT,
                            stretch.name(),
                            twice.discrepancy(),
                            limit);
        }
        if (stretch.parts().isEmpty()) {
            Row row = stretch.row();
            context.cells().put(row, DISCREPANCY, twice.discrepancy());
            context.cells().put(row, ALLOWED, limit);
            context.cells().put(row, RISE, twice.mean());
            context.cells().trace().eitherSign(row, DISCREPANCY, row);
        }
        String ref = context.results()
                .add(
                        "levellingSections",
                        new SectionResult(
                                stretch.from(),
                                stretch.to(),
                                stretch.length().movePointRight(3),
                                twice.mean(),
                                twice.discrepancy(),
                                limit));
        return Listing.Entry.of(
                        stretch.from(),
                        stretch.to(),
                        shown(stretch.length()),
                        twice.there(),
                        twice.back(),
                        twice.discrepancy(),
                        limit,
                        new Cited(twice.mean(), ref + "/heightDifference"))
                .failedIf(!holds);
    }

    /** Kilometres, to the metre. */
    static BigDecimal shown(BigDecimal kilometres) {
        return Decimals.round(kilometres, 3);
    }

    /** Adds a line's result and control, and gives its table. */
    Block write(Solution.Line line) {
        LevellingLine computed = line.computed();
        Stretch last = line.stretches().get(line.stretches().size() - 1);
        LevellingLimits limits = line.stretches().get(0).limits();
        BigDecimal kilometres = Decimals.sum(line.stretches(), Stretch::length);
        BigDecimal sum = Decimals.sum(computed.rises(), rise -> rise);
        BigDecimal metres = computed.misclosure();
        BigDecimal misclosure = metres == null ? null : millimetres(metres);
        BigDecimal limit = limits.ofLine(kilometres.doubleValue());
        String end = line.points().get(line.points().size() - 1);
        String ref = context.results()
                .add(
                        "levellingLines",
                        new LineResult(
                                line.points().get(0),
                                end,
                                kilometres.movePointRight(3),
                                sum,
                                misclosure,
                                metres == null ? null : limit));
        Text subject = Message.of(LevellingMessages.LEVELLING_LINE, line.name());
        Text name = Message.of(LevellingMessages.LEVELLING_CONTROL_CLOSURE);
        Text note = Message.of(LevellingMessages.LEVELLING_VALUE_OPEN, end);
        boolean holds = misclosure == null || misclosure.abs().compareTo(limit) <= 0;
        if (metres == null || misclosure == null) {
            context.results()
                    .add(new Control(Control.Kind.MEASUREMENT, subject, name, note, Control.Verdict.UNCHECKED));
            if (!line.local() && line.stretches().stream().anyMatch(stretch -> stretch.twice() == null)) {
                context.findings().warn(last.ref(), LevellingMessages.LEVELLING_LINE_OPEN, line.name(), end);
            }
        } else {
            note = Message.of(
                    LevellingMessages.LEVELLING_CLOSURE,
                    sum.add(metres),
                    sum,
                    misclosure,
                    limits.closureFormula(),
                    limit);
            context.results()
                    .add(new Control(
                            Control.Kind.MEASUREMENT,
                            subject,
                            name,
                            Message.of(LevellingMessages.LEVELLING_VALUE_CLOSURE, misclosure, limit),
                            holds));
            context.results()
                    .add(new Headline(
                            Message.of(LevellingMessages.LEVELLING_MISCLOSURE, line.name()),
                            new Cited(misclosure, ref + "/misclosure"),
                            language -> "mm"));
            if (!holds) {
                context.findings()
                        .error(last.ref(), LevellingMessages.LEVELLING_LINE_OVER_LIMIT, line.name(), misclosure, limit);
            }
        }
        List<Listing.Entry> rows = rows(line);
        BigDecimal shared = Decimals.sum(computed.corrections(), correction -> correction);
        rows.add(Listing.Entry.total("Σ", sum, shown(kilometres), millimetres(shared), sum.add(shared), "")
                .failedIf(!holds));
        return new Block(
                new Listing(subject, List.of(BENCHMARK, "Δh", "S [km]", "v [mm]", ADJUSTED, HEIGHT), rows)
                        .named("levellingLine", "benchmark rise length v adjusted h"),
                List.of(note));
    }

    private List<Listing.Entry> rows(Solution.Line line) {
        List<Listing.Entry> rows = new ArrayList<>();
        for (int i = 0; i < line.points().size(); i++) {
            String name = line.points().get(i);
            Object height = points.shown(name, solution.of(name));
            if (i == 0) {
                rows.add(Listing.Entry.of(name, "", "", "", "", height));
            } else {
                BigDecimal rise = line.computed().rises().get(i - 1);
                BigDecimal correction = line.computed().corrections().get(i - 1);
                rows.add(Listing.Entry.of(
                        name,
                        rise,
                        shown(line.stretches().get(i - 1).length()),
                        millimetres(correction),
                        rise.add(correction),
                        height));
            }
        }
        return rows;
    }
}
