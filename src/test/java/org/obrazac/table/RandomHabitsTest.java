package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Outcome;

/**
 * Takes a right sheet, gives it an office's habits at random, and requires the same result or a stop at a cell. The
 * sheets' results are known by construction: each is simulated from true coordinates, with no code of the product.
 */
class RandomHabitsTest {
    private static final int ROUNDS = 800 * Integer.getInteger("fuzz", 1);

    private static final List<String> WORDS = List.of(
            "suma",
            "Suma",
            "Ukupno",
            "Total",
            "Zbir",
            "Napomena",
            "Note",
            "Strana",
            "Datum",
            "Vlak",
            "Linija",
            "Prenos",
            "2P",
            "P",
            "R",
            "E",
            "N",
            "X",
            "Y",
            "H",
            "d",
            "f",
            "m",
            "cm",
            "L",
            "I",
            "w",
            "*123",
            "Ima",
            "Treba",
            "Parcela",
            "Tačka",
            "Grupe",
            "Konstanta",
            "otvor",
            "levo",
            "hvat",
            "Redukcija",
            "Crkva Svetog Đorđa",
            "stara međa",
            "Šuma",
            "K.O.",
            "list 3",
            "Strana 2",
            "T:12",
            "0",
            "1/2",
            "Δ12",
            "Površina",
            "isto");

    private static final List<String> HEADINGS = List.of(
            "Kultura",
            "Klasa",
            "Napomena",
            "Opis",
            "R. br.",
            "Br.",
            "Rb",
            "Oznaka",
            "Kod",
            "H",
            "Z",
            "Visina",
            "Datum",
            "Strana",
            "Broj lista",
            "Površina",
            "Y staro",
            "X'",
            "Dužina 2",
            "Ugao 2",
            "m",
            "cm",
            "S",
            "M",
            "Deo",
            "Vrsta",
            "Kontrola",
            "Zona",
            "±",
            "",
            "Tačka 2",
            "Vlak 1",
            "sredina",
            "Δ",
            "v");

    private static final List<String> NOTES = List.of(
            "Napomena: snimljeno 1938.",
            "Strana 2",
            "Ukupno",
            "Σ",
            "Prenos",
            "Računao: N. N.",
            "merenje je ponovljeno zbog kiše",
            "P =|3461",
            "Površina: 3500 m2",
            "Kontrola",
            "NOVO STANJE",
            "* vidi skicu broj 4",
            "K.O. Stari Grad",
            "M.P.",
            "Kultura|Klasa|Prihod",
            "Broj temena",
            "Legenda:");

    /**
     * One table as rows of cells, its heading first.
     *
     * @param names the columns of names that may be renamed freely
     * @param lengths the columns in metres
     * @param truth what the JSON result must hold, by pointers
     */
    private record Sheet(
            List<List<String>> rows,
            List<Integer> names,
            List<Integer> lengths,
            Map<String, Double> truth,
            double tolerance,
            List<String> above,
            List<String> below) {
        static Sheet of(String heading, List<Integer> names, List<Integer> lengths, double tolerance) {
            Sheet sheet = new Sheet(
                    new ArrayList<>(),
                    new ArrayList<>(names),
                    new ArrayList<>(lengths),
                    new LinkedHashMap<>(),
                    tolerance,
                    new ArrayList<>(),
                    new ArrayList<>());
            sheet.add((Object[]) heading.split("\\|", -1));
            return sheet;
        }

        void add(Object... cells) {
            rows.add(Stream.of(cells)
                    .map(cell -> cell instanceof Double number
                            ? String.format(Locale.ROOT, "%.2f", number)
                            : cell.toString())
                    .collect(Collectors.toList()));
        }

        String text() {
            return Stream.of(above.stream(), rows.stream().map(row -> String.join("|", row)), below.stream())
                    .flatMap(lines -> lines)
                    .collect(Collectors.joining("\n"));
        }
    }

    private final Random random = new Random(11);

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private double metres(double least, double most) {
        return Math.round(100 * random.nextDouble(least, most)) / 100.0;
    }

    /** Rectangles with one corner cut off. */
    private Sheet parcels() {
        Sheet sheet = Sheet.of("Parcela|Tačka|Y|X", List.of(0, 1), List.of(2, 3), 1e-4);
        for (int p = 0; p < 2; p++) {
            double y = metres(7_456_000, 7_456_500);
            double x = metres(4_962_000, 4_962_500);
            double wide = metres(20, 90);
            double high = metres(20, 90);
            sheet.add("21" + p + "/1", p + "a", y, x);
            sheet.add("", p + "b", y, x + high);
            sheet.add("", p + "c", y + wide, x + high);
            sheet.add("", p + "d", y + wide, x + 5);
            sheet.add("", p + "e", y + wide - 5, x);
            sheet.truth().put("/figures/" + p + "/area", wide * high - 12.5);
        }
        return sheet;
    }

    /** An open traverse, in which no control would catch a misreading. */
    private Sheet traverse() {
        Sheet sheet = Sheet.of("Tačka|Prelomni ugao|Dužina|Y|X", List.of(0), List.of(2, 3, 4), 0.03);
        double y = 7_456_000;
        double x = 4_962_000;
        int bearing = 0;
        sheet.add("T1", "", "", y, x - 500);
        for (int i = 0; i < 4; i++) {
            int minutes = random.nextInt(120 * 60, 240 * 60);
            double length = metres(80, 200);
            sheet.add("t" + i, minutes / 60 + " " + minutes % 60 + " 00", length, i == 0 ? y : "", i == 0 ? x : "");
            bearing += minutes - 180 * 60;
            y += length * Math.sin(Math.toRadians(bearing / 60.0));
            x += length * Math.cos(Math.toRadians(bearing / 60.0));
            sheet.truth().putAll(Map.of("/points/" + i + "/y", y, "/points/" + i + "/x", x));
        }
        sheet.add("t4", "", "", "", "");
        return sheet;
    }

    /** A line due north, so that a point's offset is its Y. */
    private Sheet line() {
        Sheet sheet = Sheet.of("Tačka|Odstojanje|Upravna|Y|X", List.of(0), List.of(1, 2, 3, 4), 0.006);
        sheet.add("A", 0.0, 0.0, 1000.0, 2000.0);
        for (int i = 0; i < 3; i++) {
            double along = metres(5, 95);
            double offset = metres(-20, 20);
            sheet.add("n" + i, along, offset, "", "");
            sheet.truth().putAll(Map.of("/points/" + i + "/y", 1000 + offset, "/points/" + i + "/x", 2000 + along));
        }
        sheet.add("B", 100.0, 0.0, 1000.0, 2100.0);
        return sheet;
    }

    private Sheet slopes() {
        Sheet sheet = Sheet.of("Od|Do|Kosa dužina|Visinska razlika", List.of(0, 1), List.of(2, 3), 1e-5);
        for (int i = 0; i < 4; i++) {
            double slope = metres(50, 150);
            double rise = metres(-9, 9);
            sheet.add("a" + i, "b" + i, slope, rise);
            sheet.truth().put("/slopes/" + i + "/length", Math.sqrt(slope * slope - rise * rise));
        }
        return sheet;
    }

    private void rename(Sheet sheet) {
        List<String> row = sheet.rows().get(random.nextInt(1, sheet.rows().size()));
        int column = any(sheet.names());
        String word = any(WORDS);
        boolean taken = sheet.rows().stream().skip(1).anyMatch(other -> other.contains(word));
        // A ditto is no name.
        if (!row.get(column).isEmpty() && !taken && !word.equals("isto")) {
            row.set(column, word);
        }
    }

    /** With remarks, numbers or a count of the rows in it. */
    private void addColumn(Sheet sheet) {
        int at = random.nextInt(sheet.rows().get(0).size() + 1);
        int kind = random.nextInt(3);
        // Under these headings a column is the form's own, and what it says is meant.
        String heading = any(HEADINGS.stream()
                .filter(text -> kind == 0
                        || !Set.of("m", "cm", "M", "Dužina 2", "sredina").contains(text))
                .toList());
        for (int r = 0; r < sheet.rows().size(); r++) {
            String cell =
                    kind == 0 ? (random.nextInt(3) == 0 ? any(WORDS) : "") : kind == 1 ? "" + metres(100, 130) : "" + r;
            sheet.rows().get(r).add(at, r == 0 ? heading : cell);
        }
        sheet.names().replaceAll(column -> column >= at ? column + 1 : column);
        sheet.lengths().replaceAll(column -> column >= at ? column + 1 : column);
    }

    /** Converts the lengths, and says so in their headings or by a setting that may stand anywhere. */
    private void changeUnit(Sheet sheet) {
        int shift = random.nextInt(3);
        String unit = List.of("cm", "mm", "km").get(shift);
        boolean bySetting = random.nextBoolean();
        String spelling = any(List.of(" [%s]", " (%s)", " u %s", ", %s"));
        for (int column : sheet.lengths()) {
            for (List<String> row : sheet.rows().subList(1, sheet.rows().size())) {
                row.set(
                        column,
                        row.get(column).isEmpty()
                                ? ""
                                : new BigDecimal(row.get(column))
                                        .movePointRight(List.of(2, 3, -3).get(shift))
                                        .toPlainString());
            }
            sheet.rows()
                    .get(0)
                    .set(column, sheet.rows().get(0).get(column) + (bySetting ? "" : spelling.formatted(unit)));
        }
        sheet.lengths().clear();
        String setting = any(List.of(
                        "Jedinica dužine|%s",
                        "Jedinica dužine: %s",
                        "Jedinica dužine|||%s",
                        "||Jedinica dužine|%s",
                        "JEDINICA MERE - %s",
                        "Jedinica dužina (%s)",
                        "Dužine i koordinate su u %s"))
                .formatted(unit);
        if (bySetting) {
            switch (random.nextInt(4)) {
                case 0 -> sheet.above().addAll(List.of(setting, ""));
                case 1 -> sheet.above().add(setting);
                case 2 -> sheet.below().addAll(List.of("", setting));
                default -> sheet.below().addAll(List.of("== Naslov", "Predmet|12", setting));
            }
        }
    }

    private void addNote(Sheet sheet) {
        String note = "|".repeat(random.nextInt(2)) + any(NOTES);
        List<String> lines = random.nextBoolean() ? List.of(note) : List.of("", note, "");
        switch (random.nextInt(3)) {
            case 0 -> sheet.above().addAll(0, lines);
            case 1 -> sheet.below().addAll(0, lines);
            default ->
                sheet.rows()
                        .addAll(
                                random.nextInt(2, sheet.rows().size()),
                                lines.stream().map(List::of).toList());
        }
    }

    @Test
    void aHabitGivesTheSameResultOrAStop() {
        int passed = 0;
        List<String> misread = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Sheet sheet = any(List.<Supplier<Sheet>>of(this::parcels, this::traverse, this::line, this::slopes))
                    .get();
            // In this order, since a note is no row of the table.
            Stream.<Consumer<Sheet>>of(this::rename, this::changeUnit, this::addColumn, this::addNote)
                    .filter(habit -> random.nextInt(5) < 2)
                    .forEachOrdered(habit -> habit.accept(sheet));
            Outcome outcome = Outcome.of(sheet.text());
            passed += outcome.passed() ? 1 : 0;
            if (outcome.passed()
                    ? !isTrue(outcome, sheet)
                    : outcome.list("/findings").stream().noneMatch(finding -> finding.containsKey("cell"))) {
                misread.add("\n" + sheet.text().replace('\n', '¶') + " " + outcome.findings());
            }
        }
        assertThat(misread).isEmpty();
        // Stopping at everything would be safe too, and useless.
        assertThat(passed).isGreaterThan(ROUNDS * 2 / 3);
    }

    private static boolean isTrue(Outcome outcome, Sheet sheet) {
        String list = "/" + sheet.truth().keySet().iterator().next().split("/", -1)[1];
        long items = sheet.truth().keySet().stream()
                .map(pointer -> pointer.split("/", -1)[2])
                .distinct()
                .count();
        return outcome.at(list) != null
                && outcome.list(list).size() == items
                && sheet.truth().entrySet().stream()
                        .allMatch(
                                value -> Math.abs(outcome.number(value.getKey()).doubleValue() - value.getValue())
                                        <= sheet.tolerance());
    }
}
