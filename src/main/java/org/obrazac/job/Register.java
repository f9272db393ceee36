package org.obrazac.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.report.Listing;
import org.obrazac.signature.Role;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;
import org.obrazac.text.messages.VerifyMessages;

/** One workbook over many verified protocols. */
final class Register {
    private static final int LONGEST_REMARK = 200;
    static final String NAME = "protocol-register";
    private static final Map<String, MessageKey> VERDICTS = Map.of(
            "verified", VerifyMessages.REGISTER_VERIFIED,
            "verifiedInPart", VerifyMessages.REGISTER_VERIFIED_IN_PART,
            "unconfirmed", VerifyMessages.REGISTER_UNCONFIRMED,
            "failed", VerifyMessages.REGISTER_FAILED);

    private Register() {}

    /** @param root the folder from which the files' paths are given, if they lie in it */
    static JobOutput of(Map<Path, Result> verified, Path root, Options options) {
        Language language = options.languageOr(verified.values().stream()
                .filter(result -> result.status() != Result.Status.REFUSED)
                .findFirst()
                .map(Result::language)
                .orElse(Language.ENGLISH));
        List<Listing.Entry> rows = new ArrayList<>();
        verified.forEach((file, result) -> rows.add(row(file.startsWith(root) ? root.relativize(file) : file, result)));
        Listing listing = new Listing(
                Message.of(VerifyMessages.REGISTER_TITLE),
                Stream.of(
                                VerifyMessages.REGISTER_FILE,
                                VerifyMessages.REGISTER_JOB,
                                VerifyMessages.REGISTER_MUNICIPALITY,
                                VerifyMessages.REGISTER_DATE,
                                VerifyMessages.REGISTER_COMPUTED,
                                VerifyMessages.REGISTER_SIGNERS,
                                ProtocolMessages.PROTOCOL_VERDICT,
                                VerifyMessages.REGISTER_IDENTITY,
                                VerifyMessages.REGISTER_STAMP_AGAIN,
                                VerifyMessages.REGISTER_REMARK)
                        .<Object>map(Message::of)
                        .toList(),
                rows);
        OutputFiles outputs = OutputFiles.workbookOf(listing, language);
        long failed = verified.values().stream()
                .filter(result -> result.status() != Result.Status.PASSED)
                .count();
        WordedFindings none = new WordedFindings(language);
        return new JobOutput(
                new Result(none, List.of(), List.of())
                        .worded(Message.of(VerifyMessages.REGISTER_SUMMARY, rows.size(), failed), none.json()),
                outputs);
    }

    private static Listing.Entry row(Path file, Result result) {
        Map<String, Object> json;
        try {
            json = Json.read(result.json());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Object protocol = json.get("protocol");
        List<?> signatures = json.get("signatures") instanceof List<?> all ? all : List.of();
        String identity = member(json.get("checks"), "identity");
        return Listing.Entry.of(
                        file.toString(),
                        member(protocol, "job"),
                        member(protocol, "municipality"),
                        member(protocol, "date"),
                        member(protocol, "computed"),
                        signatures.stream().map(Register::signer).toList(),
                        Message.of(VERDICTS.getOrDefault(member(json, "verdict"), VerifyMessages.REGISTER_UNREADABLE)),
                        Message.of(
                                identity.equals("holds")
                                        ? VerifyMessages.REGISTER_CONFIRMED
                                        : VerifyMessages.REGISTER_NOT_CONFIRMED),
                        member(json, "stampAgainBy"),
                        remark(result))
                .failedIf(result.status() != Result.Status.PASSED);
    }

    /** The start of the first finding that says more than the verdict does. */
    private static String remark(Result result) {
        return result.findings().stream()
                .filter(finding -> !finding.code().equals(VerifyMessages.PRINTED_IN_PART.key()))
                .map(Result.Notice::message)
                .map(text -> text.length() > LONGEST_REMARK ? text.substring(0, LONGEST_REMARK) + "…" : text)
                .findFirst()
                .orElse("");
    }

    private static Text signer(Object signature) {
        String field = member(signature, "field");
        Object role = Role.named(field).map(Object.class::cast).orElse(field);
        return language -> member(signature, "signer") + " (" + Text.of(role, language) + ")";
    }

    private static String member(@Nullable Object object, String key) {
        return object instanceof Map<?, ?> members && members.get(key) instanceof String text ? text : "";
    }
}
