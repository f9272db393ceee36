package org.obrazac.engine.limits;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.obrazac.result.Expression;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** The allowed linear misclosure, a·√d + b·d + c, in metres. */
public record LinearLimit(BigDecimal a, BigDecimal b, BigDecimal c) {
    public static final SettingType SETTING = SettingType.of(
                    "linearLimit", Quantity.NUMBER, DetailMessages.HINT_LINE_LIMIT)
            .cells(3);

    /** Customary, and not checked against any rulebook. */
    private static final LinearLimit CUSTOMARY =
            new LinearLimit(new BigDecimal("0.0045"), new BigDecimal("0.0003"), new BigDecimal("0.05"));

    /** From the setting's three cells; where it has fewer it is refused. */
    public static LinearLimit of(Table table, Limits office) {
        Setting setting = table.setting(SETTING).orElse(null);
        if (setting == null) {
            return Objects.requireNonNullElse(office.linear(), CUSTOMARY);
        }
        List<BigDecimal> values = setting.values().stream()
                .limit(3)
                .flatMap(field -> Stream.ofNullable(field.number()))
                .toList();
        if (values.size() == 3 && values.stream().allMatch(value -> value.signum() >= 0)) {
            return new LinearLimit(values.get(0), values.get(1), values.get(2));
        }
        setting.value().findings().refuse(setting.value().ref(), JobMessages.LINEAR_LIMIT_INCOMPLETE);
        return CUSTOMARY;
    }

    public double at(double length) {
        return a.doubleValue() * Math.sqrt(length) + b.doubleValue() * length + c.doubleValue();
    }

    /** The same as an expression. */
    public Expression at(Expression length) {
        return Expression.constant(a)
                .times(length.sqrt())
                .plus(Expression.constant(b).times(length))
                .plus(Expression.constant(c));
    }

    public Text formula() {
        return Message.of(JobMessages.LIMIT_LINEAR, a, b, c);
    }
}
