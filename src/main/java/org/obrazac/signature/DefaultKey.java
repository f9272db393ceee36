package org.obrazac.signature;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Period;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.operator.OperatorCreationException;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;

/** The self-signed key for users who have no other: made once, and kept as PEM in their own folder. */
public final class DefaultKey {
    private static final String FILE = "self-signed.pem";
    private static final int YEARS = 30;

    private DefaultKey() {}

    public static SigningKey in(Path folder) throws Problem {
        Path file = folder.resolve(FILE);
        try {
            if (!Files.exists(file)) {
                PrivateFiles.createIfAbsent(
                        file,
                        PemKeys.generate(
                                newName(),
                                Period.ofYears(YEARS),
                                Extension.create(
                                        Extension.keyUsage,
                                        true,
                                        new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))));
            }
            return Keystores.valid(PemKeys.read(file));
        } catch (IOException | GeneralSecurityException | OperatorCreationException | IllegalStateException e) {
            throw new Problem(e, JobMessages.DEFAULT_KEY_UNUSABLE, file.toString(), Technical.of(e));
        }
    }

    /** The name in which it signs. No key is made for the asking. */
    public static String nameIn(Path folder) throws Problem {
        return Files.exists(folder.resolve(FILE)) ? in(folder).name() : newName();
    }

    private static String newName() {
        return "Obrazac (" + System.getProperty("user.name") + ")";
    }
}
