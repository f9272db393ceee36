package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.obrazac.core.Angles;
import org.obrazac.engine.output.Writing;
import org.obrazac.result.ResultCell;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Numerals;

/** The formulas that lay one value out in the office's cells: in parts, with its sign apart, or as the text of an angle. */
final class LayoutFormulas {
    private LayoutFormulas() {}

    /**
     * One for each of the writing's cells.
     *
     * @param value a reference to it, in the writing's unit and with its decimals
     */
    static List<String> of(Writing writing, String value, Language language) {
        ResultCell.Angle angle = writing.result().angle();
        boolean signed = angle != null
                && angle.kind() != ResultCell.AngleKind.DIRECTION
                && writing.result().number().doubleValue() < Angles.RIGHT / 90;
        String size = signed ? "ABS(" + value + ")" : value;
        return switch (writing.manner()) {
            case NUMBER -> List.of(value);
            case PARTS -> parts(writing, value, signed);
            case SIGN_AND_SIZE -> List.of("IF(" + value + "<0,\"−\",\"+\")", "ABS(" + value + ")");
            case PLUS_AND_MINUS ->
                List.of("IF(%1$s<0,\"\",%1$s)".formatted(value), "IF(%1$s<0,-%1$s,\"\")".formatted(value));
            case PACKED ->
                List.of("ROUND((%1$s+40*TRUNC(%1$s/60)+4000*TRUNC(%1$s/3600))/10000,%2$d)"
                        .formatted(value, writing.decimals() + 4));
            case TEXT ->
                List.of((signed ? "IF(" + value + "<0,\"−\",\"\")&" : "")
                        + text(
                                writing,
                                size,
                                Objects.requireNonNull(angle).format().unit(),
                                language));
        };
    }

    /** A number has no −0. */
    private static List<String> parts(Writing writing, String value, boolean signed) {
        List<Long> sizes = writing.sizes();
        String size = signed ? "ABS(" + value + ")" : value;
        List<String> parts = new ArrayList<>(List.of(
                signed
                        ? "IF(AND(%1$s<0,%1$s>-%2$d),\"−0\",TRUNC(%1$s/%2$d))".formatted(value, sizes.get(0))
                        : "INT(" + value + "/" + sizes.get(0) + ")"));
        for (int i = 1; i < sizes.size(); i++) {
            String rest = "MOD(" + size + "," + sizes.get(i - 1) + ")";
            parts.add(
                    i < sizes.size() - 1
                            ? "INT(" + rest + "/" + sizes.get(i) + ")"
                            : "ROUND(" + rest + "," + writing.decimals() + ")");
        }
        return parts;
    }

    /** Only whole numbers are turned into text, since those read the same in every locale. */
    private static String text(Writing writing, String size, AngleUnit unit, Language language) {
        int decimals = writing.decimals();
        String mark = Numerals.plain(new BigDecimal("0.5"), language).substring(1, 2);
        String fraction = decimals == 0
                ? ""
                : "&\"%s\"&TEXT(MOD(ROUND(%s*%3$s,0),%3$s),\"%4$s\")"
                        .formatted(mark, size, BigInteger.TEN.pow(decimals), "0".repeat(decimals));
        if (unit.isDecimal()) {
            return "INT(" + size + ")" + fraction + (unit == AngleUnit.GON ? "&\"\u00a0gon\"" : "&\"°\"");
        }
        return "INT(%1$s/3600)&\"°\u00a0\"&TEXT(INT(MOD(%1$s,3600)/60),\"00\")&\"′\u00a0\"&TEXT(INT(MOD(%1$s,60)),\"00\")%2$s&\"″\""
                .formatted(size, fraction);
    }
}
