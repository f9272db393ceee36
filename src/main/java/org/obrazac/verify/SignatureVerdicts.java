package org.obrazac.verify;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.obrazac.signature.Role;
import org.obrazac.signature.check.CheckedSignature;
import org.obrazac.signature.check.Concern;
import org.obrazac.signature.check.Inspection;
import org.obrazac.text.Clock;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.VerifyMessages;

/** Turns what was found of a file's signatures into the verdicts on them, and words each for the summary. */
record SignatureVerdicts(Inspection inspection, Verification verification) {
    void settle() {
        List<CheckedSignature> signatures = inspection.signatures();
        if (signatures.isEmpty()) {
            verification.settle(Check.SIGNATURES, List.of(Message.of(VerifyMessages.SIGNATURE_MISSING)));
            return;
        }
        signatures.forEach(this::describe);
        inspection.documentStamps().stream()
                .filter(CheckedSignature.Stamp::intact)
                .forEach(stamp -> verification.tell(Message.of(VerifyMessages.VERIFY_DOCUMENT_STAMP, stamped(stamp))));
        List<Message> broken = inspection.told(Concern.BROKEN);
        verification.settle(Check.SIGNATURES, broken);
        settleIdentity(signatures, broken.isEmpty());
        settleRevocation(signatures);
        // A broken signature vouches for no state of the file, so that nothing can be called unchanged.
        if (!inspection.told(Concern.CHANGED).isEmpty() || signatures.stream().allMatch(CheckedSignature::intact)) {
            verification.settle(
                    Check.UNCHANGED, inspection.told(Concern.CHANGED), Message.of(VerifyMessages.VERIFY_UNCHANGED));
        }
        inspection.told(Concern.WARNING).forEach(verification::warn);
        inspection.told(Concern.NOTE).forEach(verification::note);
        inspection
                .stampAgainBy()
                .ifPresent(day -> verification.tell(Message.of(VerifyMessages.VERIFY_STAMP_AGAIN, day.toString())));
    }

    private void settleIdentity(List<CheckedSignature> signatures, boolean intact) {
        List<Message> strangers = inspection.told(Concern.UNTRUSTED);
        if (!strangers.isEmpty() || signatures.stream().allMatch(signed -> signed.trusted() != null)) {
            boolean proved = signatures.stream().allMatch(CheckedSignature::timeProved);
            verification.settle(
                    Check.IDENTITY,
                    strangers,
                    Message.of(proved ? VerifyMessages.VERIFY_TRUSTED : VerifyMessages.VERIFY_TRUSTED_TODAY));
        } else {
            verification.tell(Message.of(
                    intact && !inspection.signersChecked()
                            ? VerifyMessages.VERIFY_NO_TRUST
                            : VerifyMessages.VERIFY_NO_IDENTITY));
        }
    }

    private void settleRevocation(List<CheckedSignature> signatures) {
        List<Message> revoked = inspection.told(Concern.REVOKED);
        List<String> unknown = signatures.stream()
                .filter(signed -> signed.revocation() == CheckedSignature.Revocation.UNKNOWN)
                .map(CheckedSignature::field)
                .toList();
        if (!revoked.isEmpty()
                || (unknown.isEmpty() && signatures.stream().anyMatch(signed -> signed.revocation() != null))) {
            verification.settle(Check.REVOCATION, revoked, Message.of(VerifyMessages.VERIFY_NOT_REVOKED));
        } else if (!unknown.isEmpty()) {
            verification.tell(Message.of(VerifyMessages.VERIFY_NO_REVOCATION, unknown));
        }
    }

    private void describe(CheckedSignature signed) {
        verification.tell(Message.of(
                signed.intact() ? VerifyMessages.VERIFY_INTACT : VerifyMessages.VERIFY_NOT_INTACT,
                Role.named(signed.field()).map(Text.class::cast).orElse(any -> "—"),
                signed.field(),
                Objects.requireNonNullElse(signed.signer(), "?"),
                when(signed)));
    }

    private static Text when(CheckedSignature signed) {
        CheckedSignature.Stamp stamp = signed.timeStamp();
        if (signed.time() == null) {
            return Message.of(VerifyMessages.VERIFY_NO_TIME);
        }
        if (signed.timeProved() && (stamp == null || !signed.time().equals(stamp.time()))) {
            return Message.of(VerifyMessages.VERIFY_NO_LATER, local(signed.time()));
        }
        return stamp != null && stamp.intact()
                ? stamped(stamp)
                : Message.of(VerifyMessages.VERIFY_CLAIMED, local(signed.time()));
    }

    private static Text stamped(CheckedSignature.Stamp stamp) {
        return Message.of(
                Boolean.TRUE.equals(stamp.trusted())
                        ? VerifyMessages.VERIFY_STAMPED
                        : VerifyMessages.VERIFY_STAMPED_UNKNOWN,
                local(Objects.requireNonNull(stamp.time())),
                String.valueOf(stamp.authority()));
    }

    private static Text local(String utc) {
        return language -> Clock.format(Instant.parse(utc).atZone(ZoneId.systemDefault()), language);
    }
}
