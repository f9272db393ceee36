package org.obrazac.verify;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.reading.Stored;
import org.obrazac.report.Control;
import org.obrazac.sheet.Finding;
import org.obrazac.signature.check.Inspection;
import org.obrazac.signature.check.Signed;
import org.obrazac.text.Clock;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.VerifyMessages;

/** Gathers the verdicts on one protocol, and words them for people and for scripts. */
public final class Verification {
    private static final int FAULTS_NAMED = 10;
    private static final Set<String> ROLES = Set.of("computed", "checked", "certified");

    /**
     * What verifying came to.
     *
     * @param findings a computation of nothing, which holds the findings and their language
     * @param input the attached input; null where it could not be read
     */
    public record Outcome(
            Computation findings, Text verdict, List<Text> lines, String json, Protocol.@Nullable Input input) {}

    private record Input(String name, String sha256) {}

    private record Facts(
            int format,
            String program,
            String template,
            String language,
            Input input,
            @Nullable Object passed) {}

    private record Reply(
            int format,
            boolean passed,
            List<Computation.FindingResult> findings,
            Map<String, Control.Verdict> checks,
            List<Signed> signatures,
            @Nullable Facts protocol,
            int printedFigures) {}

    private final Computation outcome;
    private final List<Signed> signatures;
    private final Map<String, Control.Verdict> checks = new LinkedHashMap<>();
    private final List<Text> lines = new ArrayList<>();
    private int printedFigures;

    Verification(Language language, Inspection inspection) {
        outcome = Computation.empty(language);
        signatures = inspection.signatures();
        Stream.of("signatures", "identity", "unchanged", "recomputed", "printed")
                .forEach(check -> checks.put(check, Control.Verdict.UNCHECKED));
        if (signatures.isEmpty()) {
            settle("signatures", List.of(Message.of(VerifyMessages.SIGNATURE_MISSING)));
            return;
        }
        List<Message> broken = new ArrayList<>();
        List<Message> strangers = new ArrayList<>();
        for (Signed signed : signatures) {
            describe(signed);
            if (!signed.intact()) {
                broken.add(Message.of(
                        inspection.partial().contains(signed.field())
                                ? VerifyMessages.SIGNATURE_PARTIAL
                                : VerifyMessages.SIGNATURE_BROKEN,
                        signed.field()));
            }
            if (signed.timeStamp() != null && !signed.timeStamp().intact()) {
                broken.add(Message.of(VerifyMessages.TIME_STAMP_BROKEN, signed.field()));
            }
            if (Boolean.FALSE.equals(signed.trusted())) {
                strangers.add(Message.of(
                        VerifyMessages.SIGNER_UNTRUSTED,
                        signed.field(),
                        String.valueOf(signed.signer()),
                        String.valueOf(signed.issuer())));
            }
        }
        settle("signatures", broken);
        if (!strangers.isEmpty() || signatures.stream().allMatch(signed -> signed.trusted() != null)) {
            settle("identity", strangers, Message.of(VerifyMessages.VERIFY_TRUSTED));
        } else {
            lines.add(
                    Message.of(broken.isEmpty() ? VerifyMessages.VERIFY_NO_TRUST : VerifyMessages.VERIFY_NO_IDENTITY));
        }
        lines.add(Message.of(VerifyMessages.VERIFY_NO_REVOCATION));
        // A broken signature vouches for no state of the file, so that nothing can be called unchanged.
        if (!inspection.changes().isEmpty() || signatures.stream().allMatch(Signed::intact)) {
            settle("unchanged", inspection.changes(), Message.of(VerifyMessages.VERIFY_UNCHANGED));
        }
    }

    private void describe(Signed signed) {
        Signed.Stamp stamp = signed.timeStamp();
        Text when = Message.of(VerifyMessages.VERIFY_NO_TIME);
        if (signed.time() != null) {
            String time = Clock.format(Instant.parse(signed.time()).atZone(ZoneId.systemDefault()), outcome.language());
            when = stamp == null || stamp.authority() == null
                    ? Message.of(VerifyMessages.VERIFY_CLAIMED, time)
                    : Message.of(
                            Boolean.TRUE.equals(stamp.trusted())
                                    ? VerifyMessages.VERIFY_STAMPED
                                    : VerifyMessages.VERIFY_STAMPED_UNKNOWN,
                            time,
                            stamp.authority());
        }
        if (stamp != null && Boolean.FALSE.equals(stamp.trusted())) {
            outcome.findings()
                    .warn(null, VerifyMessages.TIME_STAMP_UNTRUSTED, signed.field(), String.valueOf(stamp.authority()));
        }
        lines.add(Message.of(
                signed.intact() ? VerifyMessages.VERIFY_INTACT : VerifyMessages.VERIFY_NOT_INTACT,
                ROLES.contains(signed.field()) ? Message.named("protocol." + signed.field()) : "—",
                signed.field(),
                Objects.requireNonNullElse(signed.signer(), "?"),
                when));
    }

    private void settle(String check, List<Message> faults, Text... ifNone) {
        checks.put(check, faults.isEmpty() ? Control.Verdict.HOLDS : Control.Verdict.FAILS);
        if (faults.isEmpty()) {
            lines.addAll(List.of(ifNone));
        }
        faults.stream()
                .limit(FAULTS_NAMED)
                .forEach(fault -> outcome.findings().add(new Finding(Finding.Severity.ERROR, fault, null)));
        if (faults.size() > FAULTS_NAMED) {
            outcome.findings().note(null, VerifyMessages.MORE_DIFFERENCES, faults.size() - FAULTS_NAMED);
        }
    }

    void recomputed(List<Message> faults) {
        settle("recomputed", faults, Message.of(VerifyMessages.VERIFY_RECOMPUTED));
    }

    void newFindings(List<String> findings) {
        if (!findings.isEmpty()) {
            outcome.findings()
                    .warn(
                            null,
                            VerifyMessages.FINDINGS_NEW,
                            findings.stream().limit(FAULTS_NAMED).toList());
        }
    }

    void printed(List<Message> faults, int count) {
        printedFigures = count;
        if (faults.isEmpty() && count == 0) {
            lines.add(Message.of(VerifyMessages.VERIFY_NO_FIGURES));
        } else {
            settle("printed", faults, Message.of(VerifyMessages.VERIFY_PRINTED, count));
        }
    }

    void noFooterHash() {
        outcome.findings().warn(null, VerifyMessages.PRINTED_HASH_MISSING);
    }

    Outcome outcome(@Nullable Stored stored) {
        Facts facts = null;
        if (stored != null) {
            Object passed = stored.result().get("passed");
            facts = new Facts(
                    stored.format(),
                    stored.program(),
                    stored.template(),
                    stored.language().tag(),
                    new Input(stored.input().name(), stored.input().sha256()),
                    passed instanceof Boolean ? passed : null);
            lines.add(Message.of(VerifyMessages.VERIFY_INPUT, stored.input().name(), stored.program()));
            if (Boolean.FALSE.equals(passed)) {
                outcome.findings().warn(null, VerifyMessages.PROTOCOL_REPORTS_ERRORS);
            }
        }
        boolean passed = outcome.findings().passed();
        String json = Json.write(new Reply(
                Computation.FORMAT, passed, outcome.findingResults(), checks, signatures, facts, printedFigures));
        return new Outcome(
                outcome,
                Message.of(passed ? VerifyMessages.VERIFY_PASSED : VerifyMessages.VERIFY_FAILED),
                lines,
                json,
                stored == null ? null : stored.input());
    }
}
