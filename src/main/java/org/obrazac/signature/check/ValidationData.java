package org.obrazac.signature.check;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.spi.x509.revocation.OfflineRevocationSource;
import eu.europa.esig.dss.spi.x509.revocation.RevocationToken;
import eu.europa.esig.dss.spi.x509.revocation.crl.ExternalResourcesCRLSource;
import eu.europa.esig.dss.spi.x509.revocation.ocsp.ExternalResourcesOCSPSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Pdfs;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.net.RevocationAnswer;

/**
 * The certificates, OCSP responses and revocation lists in a file: in its signatures, and in its document security store
 * (ETSI EN 319 142-1, 5.4). Every revision's count, so that a later one cannot take a revocation away.
 */
final class ValidationData {
    private static final PdfName STORE = new PdfName("DSS");

    private final Set<X509Certificate> certificates = new LinkedHashSet<>();
    private final Set<ByteBuffer> seen = new HashSet<>();
    private final List<OfflineRevocationSource<?>> sources = new ArrayList<>();
    private int items;

    Set<X509Certificate> certificates() {
        return certificates;
    }

    /**
     * Reads a revision's store.
     *
     * @return whether it has anything new
     * @throws IOException if an item is damaged
     */
    boolean addStore(PdfReader revision) throws IOException {
        int before = items;
        PdfDictionary store = revision.getCatalog().getAsDict(STORE);
        try {
            for (byte[] certificate : streams(store, "Certs")) {
                items += certificates.addAll(Certificates.parse(certificate)) ? 1 : 0;
            }
        } catch (CertificateException e) {
            throw new IOException(e);
        }
        for (byte[] response : streams(store, "OCSPs")) {
            addResponse(response);
        }
        for (byte[] list : streams(store, "CRLs")) {
            addList(list);
        }
        return items > before;
    }

    private static List<byte[]> streams(@Nullable PdfDictionary store, String key) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        PdfArray array = store == null ? null : store.getAsArray(new PdfName(key));
        for (PdfObject stream : array == null ? List.<PdfObject>of() : array.getElements()) {
            contents.add(Pdfs.content(stream));
        }
        return contents;
    }

    void addResponse(byte[] encoded) throws IOException {
        add(encoded, in -> new ExternalResourcesOCSPSource(in));
    }

    void addList(byte[] encoded) throws IOException {
        add(encoded, in -> new ExternalResourcesCRLSource(in));
    }

    private void add(byte[] encoded, Function<InputStream, OfflineRevocationSource<?>> reader) throws IOException {
        try {
            if (seen.add(ByteBuffer.wrap(encoded))) {
                items++;
                sources.add(reader.apply(new ByteArrayInputStream(encoded)));
            }
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    /** All that the issuer has authentically said of a certificate. */
    List<RevocationAnswer> answersOn(X509Certificate certificate, X509Certificate issuer) {
        return sources.stream()
                .flatMap(source -> tokens(source, certificate, issuer).stream())
                .flatMap(token -> RevocationAnswer.of(token, certificate, issuer).stream())
                .toList();
    }

    /** DSS parses an item only now, and throws if it is damaged or another issuer's. Such an item says nothing. */
    private static List<RevocationToken<?>> tokens(
            OfflineRevocationSource<?> source, X509Certificate certificate, X509Certificate issuer) {
        try {
            return List.copyOf(
                    source.getRevocationTokens(new CertificateToken(certificate), new CertificateToken(issuer)));
        } catch (RuntimeException e) {
            return List.of();
        }
    }
}
