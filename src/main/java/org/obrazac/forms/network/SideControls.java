package org.obrazac.forms.network;

import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.network.weights.DerivedSide;
import org.obrazac.core.network.weights.Transfer;
import org.obrazac.engine.FormContext;
import org.obrazac.report.Control;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.WeightsMessages;

/** The controls of a derived side: its three ways to 1/P, conditions against coordinates, and the dual programme. */
final class SideControls {
    private SideControls() {}

    static void write(SideStudy study, FormContext context) {
        DerivedSide side = study.side();
        Transfer transfer = side.transfer();
        if (side.route() != null && transfer != null) {
            MessageKey name = transfer.byReduction() == null
                    ? WeightsMessages.WEIGHTS_CONTROL_TWO_WAYS
                    : WeightsMessages.WEIGHTS_CONTROL_WAYS;
            add(study, name, transfer.agreement(), context);
        }
        side.agreement()
                .ifPresent(agreement -> add(study, WeightsMessages.WEIGHTS_CONTROL_COORDINATES, agreement, context));
        if (transfer == null && !side.isErrorless()) {
            context.results()
                    .add(new Control(
                            Control.Kind.ARITHMETIC,
                            subject(study),
                            Message.of(WeightsMessages.WEIGHTS_CONTROL_COORDINATES),
                            Message.of(WeightsMessages.WEIGHTS_NO_CONDITIONS),
                            Control.Verdict.UNCHECKED));
        }
        Optional.ofNullable(study.best())
                .ifPresent(best -> add(study, WeightsMessages.WEIGHTS_CONTROL_DUAL, best.agreement(), context));
    }

    static Text subject(SideStudy study) {
        return Message.of(WeightsMessages.WEIGHTS_SIDE, study.name());
    }

    private static void add(SideStudy study, MessageKey key, Agreement agreement, FormContext context) {
        Text difference = Message.of(WeightsMessages.WEIGHTS_DIFFERENCE, Decimals.round(agreement.largest(), 6));
        context.results()
                .add(new Control(
                        Control.Kind.ARITHMETIC, subject(study), Message.of(key), difference, agreement.holds()));
        if (!agreement.holds()) {
            context.findings()
                    .error(
                            study.asked().row().ref(),
                            WeightsMessages.DERIVED_SIDE_CONTROL,
                            study.name(),
                            Message.of(key));
        }
    }
}
