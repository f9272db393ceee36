package org.obrazac.forms.area;

import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_COUNT;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_AREA_DIFFERS;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CONTROL_COVER;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CONTROL_SUM;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CONTROL_WANTED;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CONTROL_WIDTHS;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_VALUE_PARTS;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_VALUE_SUM;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_VALUE_WANTED;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.Cut;
import org.obrazac.core.area.Division;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.result.Check;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/** The controls of a division. They use the printed corners alone, and nothing of how the cuts were found. */
final class DivisionControls {
    private DivisionControls() {}

    static List<Check> of(DividedParcel divided, Text subject, Findings findings) {
        List<ParcelShape> parts =
                divided.parts().stream().map(DividedParcel.Part::shape).toList();
        BigDecimal whole = divided.areaOf(divided.shape());
        BigDecimal sum = Decimals.sum(parts, divided::areaOf);
        BigDecimal difference = sum.subtract(whole);
        List<Check> checks = new ArrayList<>();
        checks.add(Check.arithmetic(subject, DIVISION_CONTROL_SUM)
                .saying(
                        DIVISION_VALUE_SUM,
                        Decimals.round(sum, 2),
                        Decimals.round(whole, 2),
                        Balancing.signed(Decimals.round(sum, 2).subtract(Decimals.round(whole, 2))),
                        divided.tolerance())
                .holding(difference.abs().compareTo(divided.tolerance()) <= 0));
        BigDecimal inOwnUnit =
                divided.tolerance().divide(divided.unit().toSquareMetres(BigDecimal.ONE), 4, RoundingMode.UP);
        checks.add(Check.arithmetic(subject, DIVISION_CONTROL_COVER)
                .saying(DIVISION_VALUE_PARTS, parts.size())
                .holding(Division.makeUp(divided.shape(), parts, inOwnUnit)));
        checks.add(ProductsForm.axesAgree(
                subject,
                AreaMessages.AREA_CONTROL_TWICE,
                parts.stream()
                        .flatMap(part -> part.rings().stream())
                        .map(Ring::products)
                        .toList()));
        wantedAreas(divided, subject, findings).ifPresent(checks::add);
        Optional.of(widths(divided, subject)).filter(Check::isMade).ifPresent(checks::add);
        return checks;
    }

    /** Each strip reaches as much farther than the one before it as it is to be wide, but for the rounding of both. */
    private static Check widths(DividedParcel divided, Text subject) {
        Check check = Check.arithmetic(subject, DIVISION_CONTROL_WIDTHS).counting(AREA_VALUE_COUNT);
        List<DividedParcel.Part> cut =
                divided.parts().stream().filter(part -> part.cut() != null).toList();
        for (int i = 0; i < cut.size(); i++) {
            Cut own = Objects.requireNonNull(cut.get(i).cut());
            BigDecimal width = own.width();
            if (width != null) {
                double begun = cut.subList(0, i).stream()
                        .filter(earlier -> own.follows(Objects.requireNonNull(earlier.cut())))
                        .mapToDouble(earlier -> own.reachOf(earlier.shape()))
                        .max()
                        .orElse(0);
                ParcelShape strip = cut.get(i).shape();
                check.that(Math.abs(own.reachOf(strip) - begun - width.doubleValue())
                        <= 2 * Math.pow(10, -strip.outline().points().get(0).decimals()));
            }
        }
        return check;
    }

    private static Optional<Check> wantedAreas(DividedParcel divided, Text subject, Findings findings) {
        Check check = Check.arithmetic(subject, DIVISION_CONTROL_WANTED);
        BigDecimal largest = BigDecimal.ZERO;
        for (DividedParcel.Part part : divided.parts()) {
            BigDecimal wanted = part.wanted();
            BigDecimal area = divided.areaOf(part.shape());
            if (wanted != null && part.tolerance() != null) {
                largest = largest.max(area.subtract(wanted).abs());
                check.within(area.subtract(wanted), part.tolerance());
            }
            if (wanted != null
                    && part.typed().area() != null
                    && !Decimals.same(Decimals.round(area, 0), Decimals.round(wanted, 0))) {
                findings.warn(
                        part.typed().sizeRef(),
                        DIVISION_AREA_DIFFERS,
                        part.typed().name(),
                        Decimals.round(area, 2),
                        wanted);
            }
        }
        return Optional.of(check.saying(DIVISION_VALUE_WANTED, Decimals.round(largest, 2)))
                .filter(Check::isMade);
    }
}
