package org.obrazac.signature;

import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.UnrecoverableKeyException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.net.ClientKey;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;

/** The user's own key, from a PKCS#12 file or the Windows store. An alias is needed only where there are several. */
public final class Keystores {
    private Keystores() {}

    public static SigningKey open(Path file, char[] password, @Nullable String alias) throws Problem {
        try {
            return choose(load(file, password), file.toString(), alias, password, null);
        } catch (IOException | GeneralSecurityException e) {
            throw unopened(file, e, JobMessages.KEYSTORE_PASSWORD_WRONG);
        }
    }

    /**
     * TLS with the key by which a time-stamp server knows its client: the file's first, whatever its certificate is meant for.
     *
     * @param issuers may vouch for the server, as the key's own issuers may
     */
    public static SSLContext forTimeStamps(Path file, char[] password, List<X509Certificate> issuers) throws Problem {
        try {
            KeyStore store = load(file, password);
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password) instanceof PrivateKey key) {
                    List<X509Certificate> chain = chainOf(store, alias);
                    return ClientKey.context(
                            key,
                            chain,
                            Stream.concat(issuers.stream(), chain.stream().skip(1))
                                    .toList());
                }
            }
            throw new Problem(KeysMessages.KEY_MISSING, file.toString());
        } catch (IOException | GeneralSecurityException e) {
            throw unopened(file, e, KeysMessages.TSA_KEY_PASSWORD_WRONG);
        }
    }

    /** Java 17's own reader takes only ASCII passwords. It is kept for those, since the two give unnamed keys different aliases. */
    private static KeyStore load(Path file, char[] password) throws IOException, GeneralSecurityException {
        KeyStore store = StandardCharsets.US_ASCII.newEncoder().canEncode(CharBuffer.wrap(password))
                ? KeyStore.getInstance("PKCS12")
                : KeyStore.getInstance("PKCS12", Algorithms.bouncyCastle());
        try (InputStream in = Files.newInputStream(file)) {
            store.load(in, password);
        }
        return store;
    }

    private static Problem unopened(Path file, Exception e, MessageKey wrongPassword) {
        boolean locked = e instanceof UnrecoverableKeyException || e.getCause() instanceof UnrecoverableKeyException;
        return locked
                ? new Problem(e, wrongPassword, file.toString())
                : new Problem(e, JobMessages.KEYSTORE_UNREADABLE, file.toString(), Technical.of(e));
    }

    private static List<X509Certificate> chainOf(KeyStore store, String alias) throws GeneralSecurityException {
        return Arrays.stream(store.getCertificateChain(alias))
                .map(X509Certificate.class::cast)
                .toList();
    }

    /** Windows itself asks for a PIN, when the key is used. */
    public static SigningKey windows(@Nullable String alias) throws Problem {
        try {
            KeyStore store = KeyStore.getInstance("Windows-MY");
            store.load(null, null);
            return choose(store, store.getType(), alias, null, store.getProvider());
        } catch (IOException | GeneralSecurityException | ProviderException e) {
            throw new Problem(e, KeysMessages.WINDOWS_STORE_UNAVAILABLE, Technical.of(e));
        }
    }

    /** @param place how messages name the store */
    static SigningKey choose(
            KeyStore store,
            String place,
            @Nullable String wanted,
            char @Nullable [] password,
            @Nullable Provider provider)
            throws GeneralSecurityException, Problem {
        List<String> matching = new ArrayList<>();
        List<Text> offered = new ArrayList<>();
        for (String alias : Collections.list(store.aliases()).stream().sorted().toList()) {
            if (store.isKeyEntry(alias) && store.getCertificate(alias) instanceof X509Certificate certificate) {
                offered.add(Message.of(
                        Certificates.expiry(certificate).isBefore(Instant.now())
                                ? KeysMessages.KEY_OFFERED_EXPIRED
                                : KeysMessages.KEY_OFFERED,
                        alias,
                        Certificates.name(certificate),
                        Certificates.day(Certificates.expiry(certificate)),
                        KeyPurpose.of(certificate)));
                if (wanted == null || wanted.equalsIgnoreCase(alias)) {
                    matching.add(alias);
                }
            }
        }
        if (offered.isEmpty()) {
            throw new Problem(KeysMessages.KEY_MISSING, place);
        }
        if (wanted != null && matching.isEmpty()) {
            throw new Problem(KeysMessages.KEY_UNKNOWN, place, wanted, offered);
        }
        boolean exact = wanted != null && matching.contains(wanted);
        if (matching.size() > 1 && !exact) {
            throw new Problem(KeysMessages.KEYSTORE_NOT_ONE_KEY, place, offered);
        }
        String alias = matching.get(exact ? matching.indexOf(wanted) : 0);
        return valid(new SigningKey((PrivateKey) store.getKey(alias, password), chainOf(store, alias), provider));
    }

    static SigningKey valid(SigningKey key) throws Problem {
        X509Certificate certificate = key.certificate();
        try {
            certificate.checkValidity();
        } catch (CertificateException e) {
            throw new Problem(
                    e,
                    JobMessages.CERTIFICATE_NOT_VALID,
                    key.name(),
                    Certificates.day(certificate.getNotBefore().toInstant()),
                    Certificates.day(Certificates.expiry(certificate)));
        }
        if (!KeyPurpose.of(certificate).signsDocuments()) {
            throw new Problem(KeysMessages.KEY_NOT_FOR_SIGNING, key.name(), KeyPurpose.of(certificate));
        }
        String kind = key.key().getAlgorithm();
        if (!kind.equals(certificate.getPublicKey().getAlgorithm())) {
            throw new Problem(KeysMessages.KEY_MISMATCHED, key.name());
        }
        if (!kind.equals("RSA") && !kind.equals("EC")) {
            throw new Problem(JobMessages.SIGNING_FAILED, kind);
        }
        return key;
    }
}
