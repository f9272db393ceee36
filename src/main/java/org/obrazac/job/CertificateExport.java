package org.obrazac.job;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import org.obrazac.engine.ResultJson;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.KeyPurpose;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.KeysMessages;

/** Hands out the public part of the user's key. */
final class CertificateExport {
    static final String NAME = "certificate";

    private CertificateExport() {}

    private record Reply(
            int format,
            boolean passed,
            List<Result.Notice> findings,
            String signer,
            String certificateSha256,
            String certificateExpires) {}

    /** Without its issuers' certificates: to trust those would be to trust everyone whom they certify. */
    static JobOutput of(Signatory signatory, Options options) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            X509Certificate certificate = signatory.certificate();
            String name = Certificates.name(certificate);
            String fingerprint = Certificates.fingerprint(certificate);
            Instant expiry = Certificates.expiry(certificate);
            OutputFiles outputs = new OutputFiles();
            outputs.add(".pem", Certificates.pem(certificate));
            return new JobOutput(
                    new Result(
                                    new WordedFindings(language),
                                    List.of(),
                                    List.of(Message.of(KeysMessages.SUMMARY_FINGERPRINT, fingerprint)))
                            .worded(
                                    Message.of(
                                            KeysMessages.SUMMARY_CERTIFICATE,
                                            name,
                                            KeyPurpose.of(certificate),
                                            Certificates.day(expiry)),
                                    Json.write(new Reply(
                                            ResultJson.FORMAT, true, List.of(), name, fingerprint, expiry.toString()))),
                    outputs);
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        }
    }
}
