package org.obrazac.job;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.protocol.Enclosures;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.Templates;
import org.obrazac.signature.Signer;
import org.obrazac.text.Lazy;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;

/** Renders and signs the PDF of a computation or an audit. */
final class ProtocolMaker {

    private final Signatory signatory;
    private final Lazy<Templates> templates;
    private @Nullable CompletableFuture<Void> preparation;

    ProtocolMaker(Options options, Signatory signatory) {
        this.signatory = signatory;
        this.templates = new Lazy<>(() -> new Templates(options.templates));
    }

    /** Starts loading, on another core, what the first document will need. No key is opened. */
    synchronized void prepare(Options options, String template, Protocol.Input source) {
        if (preparation == null && options.pdf) {
            preparation = CompletableFuture.runAsync(() -> {
                try {
                    templates.get().prepare(template, source.size());
                } catch (Problem toldWhenRendering) {
                    return;
                }
                if (options.sign) {
                    Signer.prepare();
                }
            });
        }
    }

    /** Two threads that initialise the same classes in differing orders could wait for each other for ever. */
    private synchronized void awaitPreparation() {
        if (preparation != null) {
            preparation.exceptionally(toldWhenRendering -> null).join();
        }
    }

    /**
     * A failed computation is never signed; an audit report is, since errors are its content.
     *
     * @param whenCoreIsFree is run when it no longer needs a second core
     */
    byte[] render(
            Options options,
            String template,
            Computation computation,
            Protocol.Input source,
            List<Text> remarks,
            Runnable whenCoreIsFree)
            throws Problem {
        awaitPreparation();
        boolean signed = options.sign
                && (template.equals(Protocol.AUDIT) || computation.findings().passed());
        Protocol.Signing signing = signed ? signatory.signing() : Protocol.Signing.NONE;
        remarks.add(signed ? signatory.remark() : Message.of(JobMessages.SUMMARY_SIGNING_NONE));
        ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
        Map<String, Object> recorded = new TreeMap<>(computation.choices().recorded());
        recorded.put("language", computation.language().tag());
        recorded.put("complements", options.complements);
        if (!options.layers.isEmpty()) {
            recorded.put("layers", options.layers);
        }
        byte[] pdf = templates
                .get()
                .render(
                        new Protocol(
                                Protocol.FORMAT,
                                template,
                                computation.report(),
                                source,
                                signing,
                                options.complements,
                                Obrazac.version(),
                                now),
                        new Enclosures(computation.json(), computation::readTables, recorded),
                        whenCoreIsFree);
        return signed ? signatory.sign(pdf, Signer.COMPUTED, computation.language(), now, remarks::add) : pdf;
    }
}
