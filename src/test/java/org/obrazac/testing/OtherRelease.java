package org.obrazac.testing;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;

/**
 * This program as another release might be: the same classes, loaded anew, with another version and some of its files changed.
 * Change the files before the first job.
 */
public final class OtherRelease {
    private static final Path RESOURCES = Path.of("src/main/resources/org/obrazac");
    private static final Pattern LINE = Pattern.compile("(?m)^([^#=\\n]+)=(.*)$");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");

    private final Path own;
    private final ClassLoader loader;

    /** @param folder an empty one, for its files */
    public OtherRelease(Path folder, String version) throws IOException {
        own = folder.resolve("org/obrazac");
        write("build.properties", "version=" + version);
        URL classes = Obrazac.class.getProtectionDomain().getCodeSource().getLocation();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL(), classes}, Obrazac.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.startsWith("org.obrazac.")) {
                    return super.loadClass(name, resolve);
                }
                synchronized (getClassLoadingLock(name)) {
                    Class<?> loaded = findLoadedClass(name);
                    return loaded == null ? findClass(name) : loaded;
                }
            }

            @Override
            public URL getResource(String name) {
                URL found = findResource(name);
                return found == null ? super.getResource(name) : found;
            }
        };
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(own.resolve(name).getParent());
        Files.writeString(own.resolve(name), text);
    }

    private String current(String name, Path original) throws IOException {
        return Files.readString(Files.exists(own.resolve(name)) ? own.resolve(name) : original);
    }

    private void changeValues(String folder, BinaryOperator<String> change) throws IOException {
        try (Stream<Path> files = Files.list(RESOURCES.resolve(folder))) {
            for (Path file :
                    files.filter(file -> !file.endsWith("index.properties")).toList()) {
                write(
                        folder + "/" + file.getFileName(),
                        LINE.matcher(current(folder + "/" + file.getFileName(), file))
                                .replaceAll(line -> Matcher.quoteReplacement(line.group(1) + "="
                                        + change.apply(line.group(1).strip(), line.group(2)))));
            }
        }
    }

    private static String backwards(String text) {
        return WORD.matcher(text).replaceAll(word -> new StringBuilder(word.group()).reverse() + "e");
    }

    /** Each message has other words, in the opposite order, and so have its arguments. */
    public OtherRelease withOtherMessages() throws IOException {
        changeValues("messages", (key, text) -> {
            List<String> words = new ArrayList<>(
                    List.of(backwards(text.replaceAll("\\\\u\\w{4}|\\\\.", " ")).split(" ", -1)));
            Collections.reverse(words);
            return String.join(" ", words);
        });
        return this;
    }

    /** It writes other headings, and knows none of ours but the symbols. */
    public OtherRelease withOtherWords() throws IOException {
        changeValues("words", (key, words) -> backwards(words));
        Files.delete(own.resolve("words/symbols.properties"));
        return this;
    }

    /** It has other words for some columns. */
    public OtherRelease withOtherWords(String... ids) throws IOException {
        changeValues("words", (key, words) -> List.of(ids).contains(key) ? "Zz" + key : words);
        return this;
    }

    /** It takes the heading Y for X, and X for Y. */
    public OtherRelease withAxesSwapped() throws IOException {
        changeValues("words", (key, words) -> switch (key) {
            case "y" -> "X";
            case "x" -> "Y";
            default -> words;
        });
        return this;
    }

    /** A file of its resources, such as {@code words/en.properties}, with a piece replaced. */
    public OtherRelease withResource(String name, String piece, String replacement) throws IOException {
        return replacing(name, RESOURCES.resolve(name), piece, replacement);
    }

    /** A built-in template with a piece replaced. */
    public OtherRelease withTemplate(String name, String piece, String replacement) throws IOException {
        return replacing("templates/" + name + ".ftlx", Path.of("templates", name + ".ftlx"), piece, replacement);
    }

    private OtherRelease replacing(String name, Path original, String piece, String replacement) throws IOException {
        String text = current(name, original);
        if (!text.contains(piece)) {
            throw new IllegalArgumentException(name + " has no " + piece);
        }
        write(name, text.replace(piece, replacement));
        return this;
    }

    /** Larger type, other columns and headings, and the first page in another order. */
    public OtherRelease withOtherTemplates() throws IOException {
        return withTemplate("styles", "size=\"8", "size=\"9")
                .withTemplate("styles", "size=\"7", "size=\"8")
                .withTemplate(
                        "columns",
                        "-->",
                        "--><columns of='coordinates' order='x y' drop='source'/><columns of='products' order='point byY'/>")
                .withTemplate("area-form", "${t(\"area.point\")}", "No.")
                .withTemplate("areas", "2P =", "Twice the area is")
                .withTemplate("traverse", "(14)", "")
                .withTemplate("first-page", "gt 7", "gt 0");
    }

    /** Knows this release as an earlier one, by the file that docs/development.md describes, and takes some ids to be newer. */
    public OtherRelease knowingThisOne(String... newer) throws IOException {
        write(
                "releases/" + Obrazac.version() + ".properties",
                ReleaseFile.ofThisRelease()
                        .lines()
                        .filter(line -> !List.of(newer).contains(line.split("=", 2)[0]))
                        .collect(Collectors.joining("\n")));
        return withResource("releases/index.properties", "releases=", "releases=" + Obrazac.version() + " ");
    }

    /** Its verdict on a protocol, in English. */
    public Outcome verify(Path pdf) throws Exception {
        return Outcome.ofJson(run("verify", pdf));
    }

    /** Computes a workbook into its own folder, without signing. */
    public Outcome compute(Path workbook) throws Exception {
        return Outcome.ofJson(run("compute", workbook));
    }

    private String run(String job, Path file) throws Exception {
        Class<?> options = loader.loadClass(Options.class.getName());
        Object chosen = options.getMethod("withLanguage", String.class)
                .invoke(options.getMethod("defaults").invoke(null), "en");
        chosen = options.getMethod("withSignature", boolean.class).invoke(chosen, false);
        Class<?> program = loader.loadClass(Obrazac.class.getName());
        Object result = program.getMethod(job, Path.class)
                .invoke(program.getConstructor(options).newInstance(chosen), file);
        return (String) result.getClass().getMethod("json").invoke(result);
    }
}
