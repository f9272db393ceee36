package org.obrazac.job;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.settings.KeyPlace;
import org.obrazac.protocol.Protocol;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.DefaultKey;
import org.obrazac.signature.Keystores;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.TimeStamper;
import org.obrazac.signature.longterm.LongTerm;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;
import org.obrazac.text.messages.ServerMessages;

/** Whoever signs a job's documents. The key is opened once, and only when it is needed. */
final class Signatory {
    private static final List<MessageKey> OF_THE_KEY = List.of(
            JobMessages.SIGNING_FAILED,
            KeysMessages.PIN_WRONG,
            KeysMessages.PIN_LOCKED,
            KeysMessages.CARD_PIN_EACH_TIME);

    private final Lazy<SigningKey> key;
    private final @Nullable TimeStamper stamper;
    private final Lazy<LongTerm> longTerm;
    private volatile @Nullable Problem keyFailure;

    Signatory(Options options) {
        TimeStamper chosen = stamperOf(options);
        this.stamper = chosen;
        this.key = new Lazy<>(() -> {
            List<X509Certificate> issuers = Certificates.read(options.chain);
            return open(options).withIssuers(issuers);
        });
        this.longTerm = new Lazy<>(() -> {
            if (chosen == null) {
                throw new Problem(KeysMessages.EXTEND_NEEDS_TSA);
            }
            return new LongTerm(
                    chosen,
                    Certificates.read(Stream.of(options.chain, options.trust, options.stampTrust)
                            .flatMap(List::stream)
                            .toList()));
        });
    }

    private static @Nullable TimeStamper stamperOf(Options options) {
        TimeStamper stamper = options.stamper;
        if (stamper == null) {
            return null;
        }
        if (options.stamperUser != null) {
            stamper = stamper.withLogin(options.stamperUser, options.stamperPassword);
        }
        Path file = options.stamperKey;
        return file == null
                ? stamper
                : stamper.withIdentity(new Lazy<>(() -> Keystores.forTimeStamps(
                        file, options.stamperKeyPassword.get(), Certificates.read(options.stampTrust))));
    }

    /** Opens the signer's key, and the one for the time-stamp server. */
    void unlock() throws Problem {
        key.get();
        if (stamper != null && stamper.identity() != null) {
            stamper.identity().get();
        }
    }

    /** Whose key will sign. One that is not yet open is told by its place, since opening it may cost a try of a PIN. */
    Text signer(Options options) {
        SigningKey open = key.ifMade();
        if (open != null) {
            return open.isSelfSigned()
                    ? Message.of(ServerMessages.SERVER_SIGNER_SELF, open.name())
                    : Message.of(
                            ServerMessages.SERVER_SIGNER_NAMED,
                            open.name(),
                            Certificates.issuerName(open.certificate()));
        }
        if (options.keys != null) {
            Message place = options.keys.described();
            return options.alias == null ? place : Message.of(ServerMessages.SERVER_SIGNER_ALIAS, place, options.alias);
        }
        try {
            return Message.of(ServerMessages.SERVER_SIGNER_SELF, DefaultKey.nameIn(options.home));
        } catch (Problem unusable) {
            return unusable.reason().onPage();
        }
    }

    X509Certificate certificate() throws Problem {
        return key.get().certificate();
    }

    /** Fails if there is no time-stamp authority. */
    LongTerm longTerm() throws Problem {
        return longTerm.get();
    }

    private static SigningKey open(Options options) throws Problem {
        if (options.stamperUser != null && options.stamper == null) {
            throw new Problem(KeysMessages.TSA_USER_WITHOUT_TSA);
        }
        if (options.slot != null && !(options.keys instanceof KeyPlace.Card)) {
            throw new Problem(KeysMessages.SLOT_WITHOUT_CARD);
        }
        if (options.keys != null) {
            return options.keys.open(options.slot, options.alias);
        }
        if (options.alias != null) {
            throw new Problem(KeysMessages.KEY_WITHOUT_STORE);
        }
        return DefaultKey.in(options.home);
    }

    /** What the pages are to say of the signature. */
    Protocol.Signing signing() throws Problem {
        return key.get().isSelfSigned() ? Protocol.Signing.SELF_SIGNED : Protocol.Signing.KEY;
    }

    /**
     * Signs as PAdES B-B or, with a time-stamp authority, as B-LT.
     *
     * @param warnings is told of each certificate whose long-term data was not to be had
     */
    byte[] sign(byte[] pdf, String field, Language language, ZonedDateTime time, Consumer<Message> warnings)
            throws Problem {
        byte[] signed = signInTurn(pdf, field, language, time);
        if (stamper == null) {
            return signed;
        }
        LongTerm.Extended extended = longTerm().withValidationData(signed);
        extended.warnings().forEach(warnings);
        return extended.pdf();
    }

    /** A card or a system's store signs one document at a time. */
    private byte[] signInTurn(byte[] pdf, String field, Language language, ZonedDateTime time) throws Problem {
        if (key.get().provider() == null) {
            return signNow(pdf, field, language, time);
        }
        synchronized (this) {
            return signNow(pdf, field, language, time);
        }
    }

    /** A key that has failed is not used again: a store that asks for the PIN itself would ask anew for each file. */
    private byte[] signNow(byte[] pdf, String field, Language language, ZonedDateTime time) throws Problem {
        Problem earlier = keyFailure;
        if (earlier != null) {
            throw earlier;
        }
        SigningKey signer = key.get();
        try {
            return Signer.sign(pdf, field, signer, stamper, language, time);
        } catch (Problem problem) {
            if (signer.provider() != null && OF_THE_KEY.stream().anyMatch(problem.reason()::is)) {
                keyFailure = problem;
            }
            throw problem;
        }
    }

    /** The summary's line on the signature. */
    Text remark() throws Problem {
        Message signed = Message.named(
                "summary.signing." + Records.nameOf(signing()), key.get().name());
        return stamper == null ? signed : Message.of(KeysMessages.SUMMARY_STAMPED, signed, stamper.address());
    }
}
