package org.obrazac.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Choices;
import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.points.GridFiles;
import org.obrazac.export.Export;
import org.obrazac.input.InputFile;
import org.obrazac.input.PointList;
import org.obrazac.job.settings.KeyPlace;
import org.obrazac.job.settings.LayoutFolder;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.signature.Role;
import org.obrazac.signature.TimeStamper;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;
import org.obrazac.workbook.Bounds;

/** The choices for a job. Immutable: each method returns a changed copy. */
public final class Options {
    @Nullable
    Path outputFolder;

    @Nullable
    Language language;

    /** For a file that has no language of its own. */
    @Nullable
    Language fallbackLanguage;

    @Nullable
    Path templates;

    @Nullable
    KeyPlace keys;

    @Nullable
    Integer slot;

    @Nullable
    String alias;

    @Nullable
    TimeStamper stamper;

    @Nullable
    Role role;

    @Nullable
    AngleUnit angles;

    @Nullable
    String stamperUser;

    Supplier<char[]> stamperPassword = () -> new char[0];

    @Nullable
    Path stamperKey;

    Supplier<char[]> stamperKeyPassword = () -> new char[0];

    Lazy.@Nullable Maker<Layout> layout;

    Lazy.@Nullable Maker<Protocol.Input> points;

    Limits limits = Limits.NONE;
    Path home = defaultHome();

    @Nullable
    Path inputFolder;

    List<String> layers = List.of();
    List<Export> exports = List.of();
    List<Path> trust = List.of();
    List<Path> stampTrust = List.of();
    List<Path> chain = List.of();
    boolean online;
    boolean rendering;
    boolean extraction;
    boolean pdf = true;
    boolean sign = true;
    boolean complements;
    boolean formulas;

    private Options() {}

    /** Outputs beside the input, in the workbook's language, signed with the user's self-signed key. */
    public static Options defaults() {
        return new Options();
    }

    private static Path defaultHome() {
        String chosen = System.getenv("OBRAZAC_HOME");
        return chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".obrazac")
                : Path.of(chosen);
    }

    Language languageOr(Language otherwise) {
        return language == null ? otherwise : language;
    }

    /** How a file is opened whose layout is drafted or saved. */
    InputFile.Request forLayouts() {
        return new InputFile.Request(true, language, angles, null, layers);
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.outputFolder = outputFolder;
        copy.language = language;
        copy.angles = angles;
        copy.layout = layout;
        copy.points = points;
        copy.layers = layers;
        copy.templates = templates;
        copy.keys = keys;
        copy.slot = slot;
        copy.alias = alias;
        copy.stamper = stamper;
        copy.role = role;
        copy.limits = limits;
        copy.home = home;
        copy.inputFolder = inputFolder;
        copy.exports = exports;
        copy.trust = trust;
        copy.stampTrust = stampTrust;
        copy.chain = chain;
        copy.online = online;
        copy.rendering = rendering;
        copy.stamperUser = stamperUser;
        copy.stamperPassword = stamperPassword;
        copy.stamperKey = stamperKey;
        copy.stamperKeyPassword = stamperKeyPassword;
        copy.fallbackLanguage = fallbackLanguage;
        copy.extraction = extraction;
        copy.pdf = pdf;
        copy.sign = sign;
        copy.complements = complements;
        copy.formulas = formulas;
        change.accept(copy);
        return copy;
    }

    /** The folder is made if it is missing. */
    public Options withOutputFolder(Path folder) {
        return with(copy -> copy.outputFolder = folder);
    }

    /**
     * Sets the language of the protocol and the messages.
     *
     * @param tag {@code sr-Latn}, {@code sr-Cyrl}, {@code hr}, {@code sl} or {@code en}
     * @throws IllegalArgumentException for any other
     */
    public Options withLanguage(String tag) {
        Language chosen = Language.ofTag(tag)
                .orElseThrow(() -> new IllegalArgumentException(
                        "Unknown language '" + tag + "'. Use sr-Latn, sr-Cyrl, hr, sl or en."));
        return with(copy -> copy.language = chosen);
    }

    /**
     * Sets the unit of angles that are bare numbers, where the workbook states none.
     *
     * @param unit {@code dmmss}, {@code deg} or {@code gon}
     * @throws IllegalArgumentException for any other
     */
    public Options withAngles(String unit) {
        AngleUnit chosen = AngleUnit.ofFlag(unit)
                .orElseThrow(() ->
                        new IllegalArgumentException("Unknown unit of angles '" + unit + "'. Use dmmss, deg or gon."));
        return with(copy -> copy.angles = chosen);
    }

    /** Reads the tables that this layout names, and no others. Without one, a saved layout applies where it fits. */
    public Options withLayout(Path file) {
        return with(copy -> copy.layout = () -> LayoutFolder.read(file));
    }

    /**
     * Adds the points of another file as given ones: a list, an instrument's file, or a workbook whose controls hold. They become a
     * sheet of the filled copy, and the protocol records them.
     */
    public Options withPoints(Path file) {
        return withPointsFrom(() -> {
            try {
                Bounds.checkFile(file.toFile().length());
                return Obrazac.read(file);
            } catch (Problem problem) {
                throw new Problem(problem, InstrumentMessages.POINTS_UNUSABLE, file.toString(), problem.reason());
            }
        });
    }

    Options withPointsFrom(Lazy.Maker<Protocol.Input> list) {
        return with(copy -> copy.points = list);
    }

    Options in(Language chosen) {
        return with(copy -> copy.language = chosen);
    }

    Options withFallbackLanguage(Language fallback) {
        return with(copy -> copy.fallbackLanguage = fallback);
    }

    /** Reads the parcels of a DXF drawing from these layers. Without any, the layers are chosen by their names. */
    public Options withLayers(String... names) {
        List<String> chosen = Stream.of(names)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return with(copy -> copy.layers = chosen);
    }

    /** The same as {@link #withLayout}, for the text of a layout's file. */
    Options withLayoutText(String json) {
        return with(copy -> copy.layout = () -> LayoutJson.parse(json.getBytes(StandardCharsets.UTF_8)));
    }

    /** A file in this folder replaces the built-in template of the same name. */
    public Options withTemplates(Path folder) {
        return with(copy -> copy.templates = folder);
    }

    /** Signs with the key in a PKCS#12 file. The password is asked for once, and only if something is to be signed. */
    public Options withKeystore(Path file, Supplier<char[]> keystorePassword) {
        return withKeys(new KeyPlace.Keystore(file, keystorePassword));
    }

    /** Signs with a smart card, through its maker's library. The PIN is asked for and tried once; an empty one never. */
    public Options withPkcs11(Path library, Supplier<char[]> pin) {
        return withKeys(new KeyPlace.Card(library, pin));
    }

    /** Signs with a key in the user's Windows certificate store. This is untested. */
    public Options withWindowsStore() {
        return withKeys(new KeyPlace.Windows());
    }

    /** The same key, with a password or a PIN that has been typed already. */
    Options withKeySecret(char[] secret) {
        return with(copy -> copy.keys = keys == null ? null : keys.unlockedBy(secret));
    }

    /** The slot and the alias that were chosen for another place do not carry over. */
    private Options withKeys(KeyPlace place) {
        return with(copy -> {
            copy.keys = place;
            if (keys != null) {
                copy.slot = null;
                copy.alias = null;
            }
        });
    }

    /**
     * Chooses among several cards.
     *
     * @param index the place in the PKCS#11 library's list of slots, from 0
     * @throws IllegalArgumentException if it is negative
     */
    public Options withSlot(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("A slot is a whole number, from 0.");
        }
        return with(copy -> copy.slot = index);
    }

    /** Chooses among several keys of a file, a card or the Windows store. */
    public Options withKey(String keyAlias) {
        return with(copy -> copy.alias = keyAlias);
    }

    /**
     * Adds a time stamp and the data for long-term checking to each signature. A user or a key that was chosen for another server
     * does not carry over.
     *
     * @param url the http or https address of an RFC 3161 server, or {@code none}
     * @throws IllegalArgumentException for any other
     */
    public Options withTimeStamp(String url) {
        TimeStamper chosen = url.equals("none")
                ? null
                : TimeStamper.at(url)
                        .orElseThrow(
                                () -> new IllegalArgumentException(
                                        "A time-stamp server's address starts with http:// or https://, and holds no user or password."));
        return with(copy -> {
            copy.stamper = chosen;
            if (stamper != null && !stamper.equals(chosen)) {
                copy.stamperUser = null;
                copy.stamperKey = null;
            }
        });
    }

    /** Logs in to the time-stamp server, by basic authentication. */
    public Options withTimeStampUser(String user) {
        return with(copy -> copy.stamperUser = user);
    }

    /** That user's password. It is asked for once, and only if something is to be stamped. */
    public Options withTimeStampPassword(Supplier<char[]> password) {
        return with(copy -> copy.stamperPassword = password);
    }

    /** Shows the time-stamp server the client certificate in this PKCS#12 file. */
    public Options withTimeStampKeystore(Path file) {
        return with(copy -> copy.stamperKey = file);
    }

    /** That file's password. It is asked for once, and only if something is to be stamped. */
    public Options withTimeStampKeystorePassword(Supplier<char[]> password) {
        return with(copy -> copy.stamperKeyPassword = password);
    }

    /** Issuers' certificates, as PEM, DER or PKCS#7 files, for a key or a signature that lacks its chain. */
    public Options withChain(Path... certificates) {
        return with(copy -> copy.chain = List.of(certificates));
    }

    /**
     * Chooses the field for {@link Obrazac#sign}, which otherwise takes the first empty one.
     *
     * @param name {@code computed}, {@code checked} or {@code certified}, or its Serbian name
     * @throws IllegalArgumentException for any other
     */
    public Options withRole(String name) {
        Role chosen = Role.named(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "Unknown role '" + name + "'. Use computed, checked or certified."));
        return with(copy -> copy.role = chosen);
    }

    /**
     * Takes the office's defaults from {@code settings.properties} in the user's folder, if it is there. Choices made
     * afterwards override them.
     *
     * @param keystorePassword asked if the settings name a keystore
     * @param pin asked if they name a card
     * @throws IllegalArgumentException naming every faulty line
     */
    public Options withSettings(Supplier<char[]> keystorePassword, Supplier<char[]> pin) {
        return new OptionsFromSettings(this, keystorePassword, pin).read();
    }

    /** For a job on a file. The server's jobs have no folder. */
    Options withInput(Path file) {
        return with(copy -> copy.inputFolder = file.toAbsolutePath().getParent());
    }

    /** The same for as long as the same key is chosen, locked or not. It shows no path. */
    String keyChoice() {
        return Integer.toHexString(
                Objects.hash(keys == null ? null : keys.file(), keys instanceof KeyPlace.Windows, slot, alias));
    }

    LayoutFolder savedLayouts() {
        return new LayoutFolder(home);
    }

    /**
     * The layout by which a workbook is to be read: the one that is named, or else a saved one that fits.
     *
     * @param remarks is told which saved layout applies
     */
    Optional<Layout> layoutFor(Book book, List<Text> remarks) throws Problem {
        return layout == null ? savedLayouts().forBook(book, remarks) : Optional.of(layout.make());
    }

    /** What a computation is told besides its workbook. */
    Choices choices(@Nullable Layout applied, @Nullable PointList given) {
        return new Choices(language, angles, Fonts::canPrint, limits, applied, new GridFiles(gridFolders()), given);
    }

    /** Where the NTv2 file that a workbook names is looked for. */
    List<Path> gridFolders() {
        return Stream.concat(Stream.of(home.resolve("grids")), Stream.ofNullable(inputFolder))
                .toList();
    }

    Options withLimits(Limits chosen) {
        return with(copy -> copy.limits = chosen);
    }

    /** The user's folder, which holds the settings and the self-signed key; by default {@code OBRAZAC_HOME} or {@code ~/.obrazac}. */
    public Options withHome(Path folder) {
        return with(copy -> copy.home = folder);
    }

    /**
     * Also writes the points and figures of a job that passes, for CAD and GIS.
     *
     * @param formats of {@code csv}, {@code txt}, {@code dxf}, {@code geojson}, {@code gsi} and {@code sdr}
     * @throws IllegalArgumentException for any other
     */
    public Options withExports(String... formats) {
        List<Export> chosen = Stream.of(formats)
                .map(name -> Export.named(name)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "Unknown export '" + name + "'. Use csv, txt, dxf, geojson, gsi or sdr.")))
                .distinct()
                .sorted()
                .toList();
        return with(copy -> copy.exports = chosen);
    }

    /** The certificates, as PEM or DER files, to which a verified signature must lead. With none, identity is not checked. */
    public Options withTrust(Path... certificates) {
        return with(copy -> copy.trust = List.of(certificates));
    }

    /** The certificates to which a time stamp must lead in order to prove a time. */
    public Options withTimeStampTrust(Path... certificates) {
        return with(copy -> copy.stampTrust = List.of(certificates));
    }

    /** Whether verifying also asks the issuers about revocation, over the network. */
    public Options withOnlineRevocation(boolean wanted) {
        return with(copy -> copy.online = wanted);
    }

    /** Whether verifying also writes this release's own, unsigned protocol of the attached input. */
    public Options withRendering(boolean wanted) {
        return with(copy -> copy.rendering = wanted);
    }

    /** Whether verifying also saves the protocol's input. */
    public Options withExtraction(boolean wanted) {
        return with(copy -> copy.extraction = wanted);
    }

    public Options withPdf(boolean wanted) {
        return with(copy -> copy.pdf = wanted);
    }

    /** Whether the filled workbook gets formulas that follow its inputs, and not only their values. By default it does not. */
    public Options withFormulas(boolean wanted) {
        return with(copy -> copy.formulas = wanted);
    }

    public Options withSignature(boolean wanted) {
        return with(copy -> copy.sign = wanted);
    }

    /** Whether the protocol prints negative sums as decadic complements. */
    public Options withComplements(boolean wanted) {
        return with(copy -> copy.complements = wanted);
    }
}
