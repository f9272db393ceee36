package org.obrazac.forms.network;

import static org.obrazac.text.messages.WeightsMessages.DERIVED_SIDE_CONTROL;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_CONTROL_COORDINATES;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_CONTROL_DUAL;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_CONTROL_TWO_WAYS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_CONTROL_WAYS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_DIFFERENCE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_NO_CONDITIONS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_SIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.network.weights.DerivedSide;
import org.obrazac.core.network.weights.Transfer;
import org.obrazac.result.Check;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** The controls of a derived side: its three ways to 1/P, conditions against coordinates, and the dual programme. */
final class SideControls {
    private SideControls() {}

    static List<Check> of(SideStudy study) {
        DerivedSide side = study.side();
        Transfer transfer = side.transfer();
        List<Check> checks = new ArrayList<>();
        if (side.route() != null && transfer != null) {
            checks.add(check(
                    study,
                    transfer.byReduction() == null ? WEIGHTS_CONTROL_TWO_WAYS : WEIGHTS_CONTROL_WAYS,
                    transfer.agreement()));
        }
        side.agreement().ifPresent(agreement -> checks.add(check(study, WEIGHTS_CONTROL_COORDINATES, agreement)));
        if (transfer == null && !side.isErrorless()) {
            checks.add(Check.arithmetic(subject(study), WEIGHTS_CONTROL_COORDINATES)
                    .saying(WEIGHTS_NO_CONDITIONS));
        }
        Optional.ofNullable(study.best())
                .ifPresent(best -> checks.add(check(study, WEIGHTS_CONTROL_DUAL, best.agreement())));
        return checks;
    }

    static Text subject(SideStudy study) {
        return Message.of(WEIGHTS_SIDE, study.name());
    }

    private static Check check(SideStudy study, MessageKey name, Agreement agreement) {
        Check check = Check.arithmetic(subject(study), name)
                .saying(WEIGHTS_DIFFERENCE, Decimals.round(agreement.largest(), 6));
        check.that(agreement.holds())
                .elseError(study.asked().row().ref(), DERIVED_SIDE_CONTROL, study.name(), Message.of(name));
        return check;
    }
}
