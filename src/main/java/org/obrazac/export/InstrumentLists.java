package org.obrazac.export;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.report.Plan;
import org.obrazac.text.Message;
import org.obrazac.text.Script;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** The points as a total station loads them for setting out: in metres and in ASCII, with Y as east and X as north. */
final class InstrumentLists {
    private static final int FIELD = 16;

    /** Sokkia's instruments take no longer names. */
    private static final int LONGEST_NAME = 14;

    private static final int MOST_TOLD = 10;

    /** The last six digits say degrees, metres, and north before east. The date is fixed, so that the same job gives the same file. */
    private static final String SDR_HEADER =
            "00NMSDR33 V04-04.02     01-Jan-00 00:00 111111\r\n10NMOBRAZAC         121111\r\n";

    private record Target(
            String name,
            BigDecimal east,
            BigDecimal north,
            @Nullable BigDecimal height,
            String code) {}

    private final List<Target> targets = new ArrayList<>();

    /** What had to be changed goes into the remarks. */
    InstrumentLists(Plan plan, List<Text> remarks) {
        Set<String> unchanged = plan.places().stream()
                .map(Plan.Place::name)
                .filter(name -> name.equals(plain(name)))
                .collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        List<String> renamed = new ArrayList<>();
        LengthUnit unit = plan.inHvats() ? LengthUnit.HVAT : LengthUnit.METRE;
        for (Plan.Place place : plan.places()) {
            String plain = plain(place.name());
            String name = plain;
            for (int number = 2;
                    (!name.equals(place.name()) && unchanged.contains(name)) || !taken.add(name);
                    number++) {
                String suffix = "." + number;
                name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - suffix.length())) + suffix;
            }
            if (!name.equals(place.name())) {
                renamed.add(place.name() + " → " + name);
            }
            targets.add(new Target(
                    name,
                    unit.toMetres(place.position().y()),
                    unit.toMetres(place.position().x()),
                    place.height(),
                    plain(Objects.requireNonNullElse(place.code(), ""))));
        }
        if (!renamed.isEmpty()) {
            remarks.add(Message.of(
                    InstrumentMessages.EXPORT_RENAMED,
                    renamed.size(),
                    renamed.stream().limit(MOST_TOLD).toList()));
        }
        if (plan.inHvats()) {
            remarks.add(Message.of(InstrumentMessages.EXPORT_IN_METRES));
        }
    }

    /** In Latin letters without accents or spaces. Zeros in front would be taken for the filling of a field. */
    private static String plain(String name) {
        String latin =
                Normalizer.normalize(Script.toLatin(name).replace("đ", "dj").replace("Đ", "Dj"), Normalizer.Form.NFKD);
        String ascii = latin.replaceAll("\\p{M}", "").replaceAll("[^!-~]", "_").replaceFirst("^0+(?=.)", "");
        return ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME));
    }

    /** Leica GSI-16, in tenths of a millimetre. A code is the first remark, word 71. */
    String gsi() {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            out.append(String.format(
                            Locale.ROOT,
                            "*11%04d+%s%s ",
                            (i + 1) % 10_000,
                            "0".repeat(FIELD - target.name.length()),
                            target.name))
                    .append(word(81, target.east))
                    .append(word(82, target.north))
                    .append(word(83, target.height))
                    .append(
                            target.code.isEmpty()
                                    ? ""
                                    : "71....+" + "0".repeat(FIELD - target.code.length()) + target.code + " ")
                    .append("\r\n");
        }
        return out.toString();
    }

    private static String word(int index, @Nullable BigDecimal metres) {
        return metres == null
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%d..16%+017d ",
                        index,
                        Decimals.round(metres, 4).unscaledValue());
    }

    /** Sokkia SDR33. */
    String sdr() {
        return targets.stream()
                .map(target -> String.format(
                        Locale.ROOT,
                        "08KI%16s%-16s%-16s%-16s%-16s\r\n",
                        target.name,
                        field(target.north),
                        field(target.east),
                        field(target.height),
                        target.code))
                .collect(Collectors.joining("", SDR_HEADER, ""));
    }

    private static String field(@Nullable BigDecimal metres) {
        return metres == null ? "" : Decimals.round(metres, 4).toPlainString();
    }
}
