package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.BookRules;
import org.obrazac.engine.FormContext;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.Field;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/**
 * The book's settings. The defaults are customary, and come from no rulebook.
 *
 * @param reduction the cell that asks for the reduction of lengths; null where none does
 * @param scale the office's own factor for lengths, in its place
 */
record BookSettings(@Nullable CellRef reduction, @Nullable Double meanHeight, double scale, BookRules rules) {
    /** Refraction near the ground swings widely, but a mean beyond this is a slip, such as 13 for 0.13. */
    private static final double MOST_REFRACTION = 2;

    /** No grid and no height changes a length by a larger part. */
    private static final double MOST_SCALE = 0.005;

    static BookSettings read(FormContext context) {
        Optional<Setting> refraction = single(context, BookTable.REFRACTION);
        double k = refraction
                .map(setting -> setting.value().number())
                .map(BigDecimal::doubleValue)
                .orElse(0.13);
        if (Math.abs(k) > MOST_REFRACTION) {
            context.findings().refuse(refraction.orElseThrow().value().ref(), BookMessages.REFRACTION_IMPOSSIBLE);
        }
        boolean network = askedAt(context, BookTable.NETWORK).isPresent()
                || context.contents().tables(BookTable.TYPE).stream()
                        .anyMatch(table -> table.is(BookReading.AS_NETWORK));
        Optional<CellRef> forward = askedAt(context, BookTable.FORWARD);
        if (forward.isPresent() && network) {
            context.findings()
                    .refuse(forward.get(), BookMessages.BOOK_FORWARD_AND_NETWORK, BookTable.FORWARD, BookTable.NETWORK);
        } else if (forward.isPresent()) {
            context.findings().note(forward.get(), BookMessages.BOOK_FORWARD_ONLY);
        }
        return new BookSettings(
                askedAt(context, BookTable.REDUCTION).orElse(null),
                meanHeight(context).orElse(null),
                scale(context),
                new BookRules(
                        network,
                        forward.isPresent(),
                        k,
                        positive(context, BookTable.FACE_LIMIT, 30),
                        positive(context, BookTable.SET_LIMIT, 20),
                        positive(context, BookTable.ORIENTATION_LIMIT, 30),
                        positive(context, BookTable.LENGTH_LIMIT, 0.02),
                        positive(context, BookTable.POINT_LIMIT, 0.05),
                        positive(context, BookTable.HEIGHT_LIMIT, 0.02),
                        positive(context, BookTable.DIRECTION_SIGMA, 5),
                        positive(context, BookTable.LENGTH_SIGMA, 0.003)));
    }

    private static double scale(FormContext context) {
        double scale = positive(context, BookTable.SCALE, 1);
        if (Math.abs(scale - 1) > MOST_SCALE
                || (scale != 1 && askedAt(context, BookTable.REDUCTION).isPresent())) {
            context.findings()
                    .refuse(
                            single(context, BookTable.SCALE)
                                    .orElseThrow()
                                    .value()
                                    .ref(),
                            BookMessages.SCALE_UNUSABLE,
                            BookTable.REDUCTION);
        }
        return scale;
    }

    private static Optional<Double> meanHeight(FormContext context) {
        return single(context, BookTable.MEAN_HEIGHT)
                .map(setting -> setting.value().number())
                .map(BigDecimal::doubleValue);
    }

    private static Optional<CellRef> askedAt(FormContext context, SettingType type) {
        return single(context, type)
                .filter(setting -> BookTable.YES.equals(setting.choice()))
                .map(setting -> setting.value().ref());
    }

    private static double positive(FormContext context, SettingType type, double usual) {
        return single(context, type)
                .map(setting -> setting.value().positive(type))
                .map(BigDecimal::doubleValue)
                .orElse(usual);
    }

    /** A setting holds for the whole book, wherever it stands. Another value elsewhere is refused. */
    private static Optional<Setting> single(FormContext context, SettingType type) {
        List<Setting> typed = context.contents().settings().all().stream()
                .filter(setting -> setting.is(type) && !setting.value().isEmpty())
                .toList();
        for (Setting setting : typed) {
            context.contents().markApplied(setting);
            Field first = typed.get(0).value();
            if (!setting.value().cell().text().equalsIgnoreCase(first.cell().text())) {
                context.findings().refuse(setting.value().ref(), BookMessages.BOOK_SETTING_DIFFERS, type, first.ref());
            }
        }
        return typed.stream().findFirst();
    }

    /** All the limits in words, for the protocol. */
    Text formulas() {
        return Message.of(
                BookMessages.BOOK_LIMITS,
                DoubleStream.of(
                                rules.faceLimit(),
                                rules.setLimit(),
                                rules.orientationLimit(),
                                rules.lengthLimit(),
                                rules.pointLimit(),
                                rules.heightLimit())
                        .mapToObj(BookSettings::shown)
                        .toArray());
    }

    static BigDecimal shown(double setting) {
        return new BigDecimal(Decimals.round(setting, 4).stripTrailingZeros().toPlainString());
    }
}
