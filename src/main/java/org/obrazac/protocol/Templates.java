package org.obrazac.protocol;

import com.lowagie.text.Image;
import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.utility.StringUtil;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.MarkupDigest;
import org.obrazac.protocol.data.MarkupPipe;
import org.obrazac.protocol.data.TemplateData;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.JobMessages;

/** The built-in templates, under an office's own. Safe to share between threads. */
public final class Templates {
    private static final int MOST_REHEARSED_ROWS = 400;
    private static final int BYTES_FOR_REHEARSED_ROW = 400;
    private static final Pattern ROOT_TAG = Pattern.compile(
            "(?s)\\A(?:\\s|<!--.*?-->|<\\?.*?\\?>|<!DOCTYPE[^>]*>)*+<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");
    private static final Lazy<Templates> BUILT_IN = new Lazy<>(() -> new Templates(null));

    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    private final @Nullable Path folder;

    /** One document's templates at work on another thread. */
    private record Filling(
            MarkupPipe markup, TemplateData data, MarkupDigest digest, CompletableFuture<Optional<Problem>> fault) {
        /** Passes over the markup that is left, and waits until they are done. */
        Filling finish() throws Problem {
            try {
                markup.reader().transferTo(Writer.nullWriter());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Problem problem = fault.join().orElse(null);
            if (problem != null) {
                throw problem;
            }
            return this;
        }

        /** Sets the pages as the markup comes, and gives the title. A fault of a template counts before what it does to the markup. */
        String setBy(MarkupReader reader) throws Problem {
            try {
                return reader.set(markup.reader());
            } finally {
                finish();
            }
        }

        /** The whole markup at once. */
        String text() throws Problem {
            StringWriter text = new StringWriter();
            try {
                markup.reader().transferTo(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            finish();
            return text.toString();
        }
    }

    /** @param folder a file in it replaces the built-in one of the same name */
    public Templates(@Nullable Path folder) throws Problem {
        List<TemplateLoader> loaders = new ArrayList<>();
        try {
            this.folder = folder == null ? null : folder.toRealPath();
            if (folder != null) {
                // This loader refuses paths and links that lead out of the folder.
                loaders.add(new FileTemplateLoader(folder.toFile()));
            }
        } catch (IOException e) {
            throw new Problem(e, JobMessages.TEMPLATES_MISSING, String.valueOf(folder));
        }
        loaders.add(new ClassTemplateLoader(Templates.class, "/org/obrazac/templates"));
        configuration.setTemplateLoader(new MultiTemplateLoader(loaders.toArray(TemplateLoader[]::new)));
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setWrapUncheckedExceptions(true);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        TemplateData.configure(configuration);
    }

    public static Templates builtIn() throws Problem {
        return BUILT_IN.get();
    }

    /** The finished PDF/A-3b, unsigned. */
    public byte[] render(Protocol protocol, Enclosures enclosures) throws Problem {
        return render(protocol, enclosures, () -> {});
    }

    /**
     * The same. The templates are filled on another core while this one sets the pages.
     *
     * @param whenCoreIsFree is run, perhaps more than once, when that core's part is done or has to wait
     */
    public byte[] render(Protocol protocol, Enclosures enclosures, Runnable whenCoreIsFree) throws Problem {
        Filling filled = fill(protocol, folder != null, whenCoreIsFree);
        PdfAFile archive = archiveFor(protocol);
        MarkupReader markup = markupFor(protocol, filled.data(), archive, 0);
        String title = filled.setBy(markup);
        boolean own = markup.letterheadReachesOut()
                || (folder != null
                        && builtIn()
                                        .fill(protocol, true, () -> {})
                                        .finish()
                                        .digest()
                                        .value()
                                != filled.digest().value());
        if (own
                && protocol.template().equals(Protocol.AUDIT)
                && !protocol.report().passed()) {
            Filling again = fill(protocol, false, () -> {});
            archive = archiveFor(protocol);
            markupFor(protocol, again.data(), archive, 0)
                    .set(new StringReader(
                            withAlarm(again.text(), protocol.report().language())));
        }
        enclosures.attachTo(archive, protocol, own ? Protocol.Design.OWN : Protocol.Design.BUILT_IN);
        return archive.close(title);
    }

    /**
     * A PDF of the pages alone, to compare a protocol's with.
     *
     * @param letterheadBox the height of the box that is left empty for a letterhead, in points; 0 for none
     */
    public byte[] pages(Protocol protocol, double letterheadBox) throws Problem {
        Filling filled = fill(protocol, false, () -> {});
        PdfAFile archive = archiveFor(protocol);
        archive.writer().setCompressionLevel(Deflater.NO_COMPRESSION);
        filled.setBy(markupFor(protocol, filled.data(), archive, letterheadBox));
        return archive.closeBare();
    }

    /**
     * An audit's report is signed even with errors, so an office's templates must not be able to hide them. The line comes
     * before their styles, which therefore cannot reach it.
     */
    private static String withAlarm(String markup, Language language) {
        String alarm = "<style name='forced' bold='true' color='#c00000'/><header><p class='forced'>"
                + StringUtil.XMLEnc(Message.named("audit.failed").in(language)) + "</p></header>";
        return ROOT_TAG.matcher(markup).replaceFirst("$0" + Matcher.quoteReplacement(alarm));
    }

    private static PdfAFile archiveFor(Protocol protocol) {
        return new PdfAFile(protocol.report().language(), protocol.time(), "Obrazac " + protocol.version());
    }

    private MarkupReader markupFor(Protocol protocol, TemplateData data, PdfAFile archive, double letterheadBox) {
        Pictures pictures = new Pictures(
                data,
                this::image,
                protocol.report().language(),
                protocol.report().xQuarters());
        return new MarkupReader(
                archive.writer(), archive.document(), data.marks(), pictures, Letterhead.inPlaceOf(letterheadBox));
    }

    /**
     * Loads and compiles what every document needs, ahead of the first.
     *
     * @param inputBytes the size of its input. A larger one leaves more time for this, and gains more from it
     */
    public void prepare(String template, int inputBytes) {
        try {
            int rows = Math.min(MOST_REHEARSED_ROWS, inputBytes / BYTES_FOR_REHEARSED_ROW);
            render(Rehearsal.protocol(template, rows), new Enclosures("{}", () -> new byte[0], Map.of()));
        } catch (Problem e) {
            // Rendering is to meet the fault afresh, and tell its place.
            configuration.clearTemplateCache();
        }
    }

    /** @param digested whether the markup is to be compared with another */
    private Filling fill(Protocol protocol, boolean digested, Runnable whenCoreIsFree) {
        TemplateData data = new TemplateData(protocol.report().language(), protocol.format() > 1);
        MarkupDigest digest = new MarkupDigest(data.marks());
        MarkupPipe markup = new MarkupPipe(digested ? digest : any -> {}, whenCoreIsFree);
        // A thread of its own, since its reader waits for it and may itself run in a pool.
        CompletableFuture<Optional<Problem>> fault =
                CompletableFuture.supplyAsync(() -> fill(protocol, data, markup), work -> {
                    Thread thread = new Thread(work, "templates");
                    thread.setDaemon(true);
                    thread.start();
                });
        return new Filling(markup, data, digest, fault.whenComplete((problem, thrown) -> whenCoreIsFree.run()));
    }

    private Optional<Problem> fill(Protocol protocol, TemplateData data, MarkupPipe markup) {
        try (markup) {
            Template template = configuration.getTemplate(protocol.template() + ".ftlx");
            data.fill(template, protocol.variables(), protocol.complements(), markup);
            return Optional.empty();
        } catch (TemplateException | IOException e) {
            return Optional.of(TemplateFaults.inFilling(e));
        }
    }

    private Image image(String name) throws Problem {
        try {
            Path file = folder == null ? null : folder.resolve(name).toRealPath();
            if (file != null && file.startsWith(folder)) {
                Image image = Image.getInstance(Files.readAllBytes(file));
                // CMYK would break PDF/A, whose output intent here is sRGB.
                if (image.getColorspace() != 4 && (image.isJpeg() || image.getOriginalType() == Image.ORIGINAL_PNG)) {
                    return image;
                }
            }
            throw new Problem(JobMessages.IMAGE_UNUSABLE, name);
        } catch (IOException | RuntimeException e) {
            throw new Problem(e, JobMessages.IMAGE_UNUSABLE, name);
        }
    }
}
