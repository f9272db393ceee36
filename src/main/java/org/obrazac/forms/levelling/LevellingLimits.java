package org.obrazac.forms.levelling;

import java.math.BigDecimal;
import org.obrazac.core.Decimals;
import org.obrazac.result.Expression;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.LevellingMessages;

/**
 * The limits that hold for one table, in millimetres. The usual ones are a practitioner's, and not checked against any rulebook.
 *
 * @param closure k of k·√S, with S in kilometres
 * @param section a of a·√(S + b·S²), for a section that is levelled twice
 * @param systematic b of the same
 * @param setUp between the two differences of one set-up
 */
record LevellingLimits(BigDecimal closure, BigDecimal section, BigDecimal systematic, BigDecimal setUp) {
    /** What a set-up counts for where a book has no lengths, in kilometres. */
    static final BigDecimal SET_UP_LENGTH = new BigDecimal("0.1");

    static LevellingLimits of(Table table) {
        BigDecimal systematic = table.setting(LevellingTables.SECTION_LIMIT)
                .flatMap(setting -> setting.values().stream().skip(1).findFirst())
                .map(Field::number)
                .map(BigDecimal::abs)
                .orElse(new BigDecimal("0.06"));
        return new LevellingLimits(
                stated(table, LevellingTables.CLOSURE_LIMIT, 32),
                stated(table, LevellingTables.SECTION_LIMIT, 32),
                systematic,
                stated(table, LevellingTables.SET_UP_LIMIT, 3));
    }

    static BigDecimal stated(Table table, SettingType type, int usual) {
        return table.setting(type)
                .map(setting -> setting.value().positive(type))
                .orElse(BigDecimal.valueOf(usual));
    }

    BigDecimal ofLine(double kilometres) {
        return Decimals.round(closure.doubleValue() * Math.sqrt(kilometres), 1);
    }

    BigDecimal ofSection(double kilometres) {
        return Decimals.round(
                section.doubleValue() * Math.sqrt(kilometres + systematic.doubleValue() * kilometres * kilometres), 1);
    }

    /** The same as an expression. */
    Expression ofSection(Expression kilometres) {
        return Expression.constant(section)
                .times(kilometres
                        .plus(Expression.constant(systematic).times(kilometres).times(kilometres))
                        .sqrt());
    }

    Text closureFormula() {
        return Message.of(LevellingMessages.LEVELLING_LIMIT_CLOSURE, closure);
    }

    Text sectionFormula() {
        return Message.of(LevellingMessages.LEVELLING_LIMIT_SECTION, section, systematic);
    }

    /** Metres as millimetres, with the same last digit. */
    static BigDecimal millimetres(BigDecimal metres) {
        return metres.movePointRight(3);
    }
}
