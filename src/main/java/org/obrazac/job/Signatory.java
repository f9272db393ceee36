package org.obrazac.job;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Protocol;
import org.obrazac.signature.DefaultKey;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.TimeStamper;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;

/** Whoever signs a job's documents. The key is opened once, and only when it is needed. */
final class Signatory {
    private final Lazy<SigningKey> key;
    private final @Nullable TimeStamper stamper;
    private volatile @Nullable Problem keyFailure;

    Signatory(Options options) {
        this.key = new Lazy<>(() -> open(options));
        this.stamper = options.stamper;
    }

    private static SigningKey open(Options options) throws Problem {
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

    /** A card or a system's store signs one document at a time. */
    byte[] sign(byte[] pdf, String field, Language language, ZonedDateTime time) throws Problem {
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
            if (signer.provider() != null && problem.reason().is(JobMessages.SIGNING_FAILED)) {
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
