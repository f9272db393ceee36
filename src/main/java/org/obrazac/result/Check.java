package org.obrazac.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Control;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/**
 * One control, made of any number of comparisons. From them follow its verdict on the first page, the findings that say where to
 * look, and the rows that are marked as failed:
 *
 * <pre>{@code
 * Check closure = Check.measurement(subject, CONTROL_CLOSURE).saying(VALUE_CLOSURE, misclosure, limit);
 * closure.within(misclosure, limit).marking(total).elseError(cell, LINE_OVER_LIMIT, name, misclosure, limit);
 * results.add(closure);
 * }</pre>
 *
 * <p>A check that compared nothing is unchecked, and never holds.
 */
public final class Check {
    /** How one comparison came out. */
    public final class Outcome {
        private final boolean holds;

        private Outcome(boolean holds) {
            this.holds = holds;
        }

        /** A listing shows this row as failed unless the comparison holds. */
        public Outcome marking(ResultRow row) {
            row.failedIf(!holds);
            return this;
        }

        /** Says where to look unless the comparison holds. */
        public Outcome elseError(@Nullable CellRef cell, MessageKey code, Object... arguments) {
            if (!holds) {
                errors.add(new Finding(Finding.Severity.ERROR, Message.of(code, arguments), cell));
            }
            return this;
        }

        public boolean holds() {
            return holds;
        }
    }

    private final Control.Kind kind;
    private final Text subject;
    private final Text name;
    private final List<Finding> errors = new ArrayList<>();
    private Supplier<Text> value = () -> language -> "";
    private int compared;
    private int holding;
    private boolean inconclusive;

    /**
     * Begins a check.
     *
     * @param subject the parcel, group or traverse that it controls
     * @param name a text or a message's key
     */
    public Check(Control.Kind kind, Text subject, Object name) {
        this.kind = kind;
        this.subject = subject;
        this.name = (Text) ResultColumn.worded(name);
    }

    /** Of independent measurements or given values, which could contradict each other. */
    public static Check measurement(Text subject, Object name) {
        return new Check(Control.Kind.MEASUREMENT, subject, name);
    }

    /** Of a computation alone, by another route. It holds however wrong the measurements are. */
    public static Check arithmetic(Text subject, Object name) {
        return new Check(Control.Kind.ARITHMETIC, subject, name);
    }

    /** What was found, with the limit where there is one; or why nothing could be compared. */
    public Check saying(Text found) {
        value = () -> found;
        return this;
    }

    public Check saying(MessageKey found, Object... arguments) {
        return saying(Message.of(found, arguments));
    }

    /** Its value is this message, with how many comparisons hold, how many were made, and then the further arguments. */
    public Check counting(MessageKey found, Object... further) {
        value = () -> Message.of(
                found,
                Stream.concat(Stream.of(holding, compared), Arrays.stream(further))
                        .toArray());
        return this;
    }

    public Outcome that(boolean holds) {
        compared++;
        holding += holds ? 1 : 0;
        return new Outcome(holds);
    }

    /** Compares the size of a misclosure with its limit, both as they are printed. */
    public Outcome within(BigDecimal misclosure, BigDecimal limit) {
        return that(misclosure.abs().compareTo(limit) <= 0);
    }

    /** For a check of one comparison, which has no cell or row of its own. */
    public Check holding(boolean holds) {
        that(holds);
        return this;
    }

    /** It may still fail, but it vouches for nothing: a part could not be compared, or not independently. */
    public Check inconclusive() {
        inconclusive = true;
        return this;
    }

    public boolean isMade() {
        return compared > 0;
    }

    public Control.Verdict verdict() {
        if (holding < compared) {
            return Control.Verdict.FAILS;
        }
        return isMade() && !inconclusive ? Control.Verdict.HOLDS : Control.Verdict.UNCHECKED;
    }

    public boolean fails() {
        return verdict() == Control.Verdict.FAILS;
    }

    /** As the first page lists it. */
    public Control control() {
        return new Control(kind, subject, name, value.get(), verdict());
    }

    public List<Finding> errors() {
        return Collections.unmodifiableList(errors);
    }
}
