package org.obrazac.job;

import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.time.ZoneOffset;
import java.util.List;
import org.obrazac.addin.CalcExtension;
import org.obrazac.addin.OfficeManifest;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.signature.LocalhostKey;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.AddinMessages;

/** Writes what a user installs to run jobs from Excel or LibreOffice Calc. It installs nothing, and trusts nothing. */
public final class Addins {

    private static final int LAST_PORT = 65_535;

    private Addins() {}

    /**
     * Writes the Office manifest, the certificate of localhost and the Calc extension. The key and the secret are made in the
     * user's folder at the first call.
     *
     * @param httpsPort where Excel is to look for the server
     */
    public static Result write(Options options, Path folder, int httpsPort) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            if (httpsPort < 1 || httpsPort > LAST_PORT) {
                throw new Problem(AddinMessages.ADDIN_PORT, String.valueOf(httpsPort));
            }
            X509Certificate certificate = LocalhostKey.in(options.home).certificate();
            OutputFiles outputs = new OutputFiles();
            outputs.addPrivate(".xml", new OfficeManifest(httpsPort, LocalhostKey.secret(options.home)).bytes());
            outputs.add(".cer", certificate.getEncoded());
            outputs.add(".oxt", new CalcExtension(options.home, options.language).bytes());
            List<Path> files = outputs.write(folder, "obrazac");
            String expiry = certificate
                    .getNotAfter()
                    .toInstant()
                    .atOffset(ZoneOffset.UTC)
                    .toLocalDate()
                    .toString();
            WordedFindings nothing = new WordedFindings(language);
            return new Result(
                            nothing,
                            files,
                            List.of(
                                    Message.of(
                                            AddinMessages.ADDIN_STEP_TRUST,
                                            files.get(1).toString(),
                                            expiry),
                                    Message.of(
                                            AddinMessages.ADDIN_STEP_SIDELOAD,
                                            files.get(0).toString()),
                                    Message.of(
                                            AddinMessages.ADDIN_STEP_CALC,
                                            files.get(2).toString()),
                                    Message.of(AddinMessages.ADDIN_STEP_SERVE, String.valueOf(httpsPort))))
                    .worded(Message.of(AddinMessages.ADDIN_WRITTEN), nothing.json());
        } catch (Problem problem) {
            return new Result(WordedFindings.refusing(problem.reason(), language), List.of(), List.of());
        } catch (CertificateEncodingException e) {
            throw new IllegalStateException(e);
        }
    }
}
