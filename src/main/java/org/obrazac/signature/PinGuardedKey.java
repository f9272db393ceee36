package org.obrazac.signature;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Objects;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.DigestInfo;
import org.jspecify.annotations.Nullable;

/**
 * A card's key that wants the PIN anew for each signature (CKA_ALWAYS_AUTHENTICATE in PKCS#11), as on ID cards.
 *
 * <p>Java's provider cannot give a PIN between the start of a signature and its end, so this calls the thin wrapper
 * beneath that provider. The jar's manifest exports the wrapper's package; it is reached by reflection, because the
 * compiler offers only Java's public packages.
 *
 * <p>The user is asked once in a call, and that PIN is reused for each signature.
 */
final class PinGuardedKey implements PrivateKey {
    private static final long serialVersionUID = 1;
    private static final String WRAPPER = "sun.security.pkcs11.wrapper";
    private static final long CKF_SERIAL_SESSION = 4;
    private static final long CKA_CLASS = 0;
    private static final long CKA_VALUE = 0x11;
    private static final long CKA_ID = 0x102;
    private static final long CKA_ALWAYS_AUTHENTICATE = 0x202;
    private static final long CKO_CERTIFICATE = 1;
    private static final long CKO_PRIVATE_KEY = 3;
    private static final long CKU_CONTEXT_SPECIFIC = 2;
    private static final long CKM_RSA_PKCS = 1;
    private static final long CKM_ECDSA = 0x1041;

    private final transient Object library;
    private final transient long session;
    private final transient long handle;
    private final transient char[] pin;
    private final String algorithm;

    private PinGuardedKey(Object library, long session, long handle, char[] pin, String algorithm) {
        this.library = library;
        this.session = session;
        this.handle = handle;
        this.pin = pin.clone();
        this.algorithm = algorithm;
    }

    /** False where the program is not started from its jar, and Java was not told to export the wrapper. */
    static boolean isAvailable() {
        try {
            return type("PKCS11").getModule().isExported(WRAPPER, PinGuardedKey.class.getModule());
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /**
     * A certificate's key on a card that is logged in; empty if it is an ordinary key, or the card does not tell.
     *
     * @param slot the place in the library's list of slots
     */
    static Optional<PinGuardedKey> find(String path, int slot, X509Certificate certificate, char[] pin)
            throws CertificateException {
        try {
            Object library = Objects.requireNonNull(call(null, "getInstance", path, "C_GetFunctionList", null, true));
            long[] slots = (long[]) Objects.requireNonNull(call(library, "C_GetSlotList", false));
            long session = (Long)
                    Objects.requireNonNull(call(library, "C_OpenSession", slots[slot], CKF_SERIAL_SESSION, null, null));
            for (long stored : objects(library, session, CKO_CERTIFICATE, CKA_VALUE, certificate.getEncoded())) {
                for (long key :
                        objects(library, session, CKO_PRIVATE_KEY, CKA_ID, read(library, session, stored, CKA_ID))) {
                    // The wrapper does not know this attribute, and hands back its one byte.
                    Object always = read(library, session, key, CKA_ALWAYS_AUTHENTICATE);
                    if (always instanceof byte[] flag ? flag.length > 0 && flag[0] != 0 : Boolean.TRUE.equals(always)) {
                        return Optional.of(new PinGuardedKey(
                                library,
                                session,
                                key,
                                pin,
                                certificate.getPublicKey().getAlgorithm()));
                    }
                }
            }
            call(library, "C_CloseSession", session);
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    /** Signs a SHA-256 hash, in the encoding that CMS has for this kind of key. */
    synchronized byte[] sign(byte[] hash) throws IOException {
        boolean rsa = algorithm.equals("RSA");
        byte[] input = rsa
                ? new DigestInfo(new AlgorithmIdentifier(NISTObjectIdentifiers.id_sha256, DERNull.INSTANCE), hash)
                        .getEncoded()
                : hash;
        try {
            Object mechanism =
                    type("CK_MECHANISM").getConstructor(long.class).newInstance(rsa ? CKM_RSA_PKCS : CKM_ECDSA);
            call(library, "C_SignInit", session, mechanism, handle);
            call(library, "C_Login", session, CKU_CONTEXT_SPECIFIC, pin);
            byte[] raw = (byte[]) Objects.requireNonNull(call(library, "C_Sign", session, input));
            int half = raw.length / 2;
            return rsa
                    ? raw
                    : new DERSequence(new ASN1Encodable[] {
                                new ASN1Integer(new BigInteger(1, raw, 0, half)),
                                new ASN1Integer(new BigInteger(1, raw, half, half))
                            })
                            .getEncoded();
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
    }

    private static long[] objects(Object library, long session, long kind, long attribute, @Nullable Object value)
            throws ReflectiveOperationException {
        call(library, "C_FindObjectsInit", session, template(attribute(CKA_CLASS, kind), attribute(attribute, value)));
        long[] found = (long[]) Objects.requireNonNull(call(library, "C_FindObjects", session, 8L));
        call(library, "C_FindObjectsFinal", session);
        return found;
    }

    private static @Nullable Object read(Object library, long session, long object, long attribute)
            throws ReflectiveOperationException {
        Object template = template(attribute(attribute, null));
        call(library, "C_GetAttributeValue", session, object, template);
        return type("CK_ATTRIBUTE").getField("pValue").get(Array.get(template, 0));
    }

    private static Object attribute(long attribute, @Nullable Object value) throws ReflectiveOperationException {
        return type("CK_ATTRIBUTE").getConstructor(long.class, Object.class).newInstance(attribute, value);
    }

    private static Object template(Object... attributes) throws ClassNotFoundException {
        Object array = Array.newInstance(type("CK_ATTRIBUTE"), attributes.length);
        System.arraycopy(attributes, 0, array, 0, attributes.length);
        return array;
    }

    private static @Nullable Object call(@Nullable Object library, String function, @Nullable Object... arguments)
            throws ReflectiveOperationException {
        for (Method method : type("PKCS11").getMethods()) {
            if (method.getName().equals(function) && method.getParameterCount() == arguments.length) {
                return method.invoke(library, arguments);
            }
        }
        throw new NoSuchMethodException(function);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(WRAPPER + "." + name);
    }

    @Override
    public String getAlgorithm() {
        return algorithm;
    }

    /** It never leaves the card. */
    @Override
    public @Nullable String getFormat() {
        return null;
    }

    @Override
    public byte @Nullable [] getEncoded() {
        return null;
    }
}
