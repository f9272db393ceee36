package org.obrazac.job.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.limits.Limits;
import org.obrazac.job.files.FileNames;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.PrivateFiles;
import org.obrazac.text.Json;
import org.obrazac.text.Problem;

/**
 * Shows and changes the office's settings for the page. A change never names a path: a key or a certificate comes as
 * its content and is kept in the user's folder, and a card's library is chosen from those that were found.
 */
public final class SettingsForm {
    /** The settings that are typed as they stand in the file. */
    private static final List<String> TYPED = Stream.concat(
                    Stream.of("language", "formulas", "key", "slot", "tsa", "tsa-user"), Limits.KEYS.stream())
            .toList();

    private static final List<String> CERTIFICATES = List.of("trust", "trust-tsa", "chain");
    private static final String TSA_KEY = "tsa-keystore";
    private static final String OWN_KEY = "own";

    /**
     * The settings as they are.
     *
     * @param place {@code own}, or the setting that names the key's place
     * @param certificates by their settings, each file with a description
     * @param letterhead null where the office has templates of its own
     * @param logo in Base64
     * @param ignored the file's faulty lines that the page has no field for, by their names; saving makes comments of them
     */
    record Shown(
            Map<String, String> values,
            String place,
            String placeFile,
            boolean windows,
            String tsaKeyFile,
            Map<String, List<Listed>> certificates,
            @Nullable String letterhead,
            String logo,
            List<String> layouts,
            List<String> ignored) {}

    /** A file of certificates, as the settings name it. */
    record Listed(String file, String holders) {}

    private final Path home;
    private final BiConsumer<String, String> trial;
    private final Runnable whenSaved;
    private List<Path> cards = List.of();

    /** @param trial takes a setting as reading the file would, and refuses what that would */
    public SettingsForm(Path home, BiConsumer<String, String> trial, Runnable whenSaved) {
        this.home = home;
        this.trial = trial;
        this.whenSaved = whenSaved;
    }

    public synchronized String show() throws IOException, Problem {
        SettingsLines lines = new SettingsLines(home, trial);
        LetterheadFolder letterhead = new LetterheadFolder(home);
        String place = SettingsFile.PLACES.stream()
                .filter(key -> !lines.get(key).isEmpty())
                .findFirst()
                .orElse(OWN_KEY);
        boolean inUse = lines.get("templates").equals(LetterheadFolder.FOLDER);
        return Json.write(new Shown(
                TYPED.stream().collect(Collectors.toMap(key -> key, lines::get)),
                place,
                lines.get(place),
                System.getProperty("os.name").startsWith("Windows"),
                lines.get(TSA_KEY),
                CERTIFICATES.stream()
                        .collect(Collectors.toMap(
                                key -> key,
                                key -> listed(lines, key).stream()
                                        .map(file -> new Listed(file, describe(file)))
                                        .toList())),
                hasOwnTemplates(lines) ? null : inUse ? letterhead.text() : "",
                inUse ? Base64.getEncoder().encodeToString(letterhead.logo()) : "",
                new LayoutFolder(home).names(),
                lines.faulty().stream()
                        .map(line -> line.split("=", 2)[0].strip())
                        .filter(key -> !TYPED.contains(key))
                        .toList()));
    }

    /** Looks for card libraries. A change names one by its place in this list. */
    public synchronized String findCards() throws IOException {
        cards = CardLibraries.installed();
        return Json.write(Map.of("cards", cards.stream().map(Path::toString).toList()));
    }

    /** Saves all of a change or none of it, and answers with the names of the fields that cannot be used. A change holds only what the user altered, so it undoes nothing that another page has saved meanwhile. */
    public synchronized String save(Map<String, Object> change) throws IOException, Problem {
        SettingsLines lines = new SettingsLines(home, trial);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Set<String> faulty = new TreeSet<>();
        TYPED.stream().filter(change::containsKey).forEach(key -> lines.set(key, text(change, key)));
        if (change.containsKey("place") && !placeKey(change, lines, files)) {
            faulty.add("place");
        }
        CERTIFICATES.stream().filter(key -> !amend(key, change, lines, files)).forEach(faulty::add);
        if (change.containsKey(TSA_KEY)) {
            lines.set(TSA_KEY, text(change, TSA_KEY).isEmpty() ? "" : keyFile(TSA_KEY, change, files));
        }
        boolean lettered = (change.containsKey("letterhead") || change.containsKey("logo")) && !hasOwnTemplates(lines);
        LetterheadFolder letterhead = new LetterheadFolder(home);
        boolean inUse = lettered && lines.get("templates").equals(LetterheadFolder.FOLDER);
        String words = inUse && !change.containsKey("letterhead")
                ? letterhead.text()
                : text(change, "letterhead").strip();
        byte[] logo = inUse && !change.containsKey("logo")
                ? letterhead.logo()
                : Base64.getDecoder().decode(text(change, "logo"));
        if (!LetterheadFolder.isPrintable(words)) {
            faulty.add("letterhead");
        }
        if (logo.length > 0 && !LetterheadFolder.isLogo(logo)) {
            faulty.add("logo");
        }
        faulty.addAll(faultsOf(lines));
        if (faulty.isEmpty()) {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                PrivateFiles.createIfAbsent(file.getKey(), file.getValue());
            }
            if (lettered) {
                boolean wanted = !words.isEmpty() || logo.length > 0;
                if (wanted) {
                    letterhead.write(words, logo);
                }
                lines.set("templates", wanted ? LetterheadFolder.FOLDER : "");
            }
            lines.save();
            withdrawLayouts(change);
            whenSaved.run();
        }
        return Json.write(Map.of("faulty", faulty));
    }

    /** Those of single values, a later release's format, and values that need another. */
    private static List<String> faultsOf(SettingsLines lines) {
        List<String> faults = new ArrayList<>(lines.faulty().stream()
                .map(SettingsLines::keyOf)
                .filter(key -> TYPED.contains(key) || key.equals("format"))
                .toList());
        Map<String, List<String>> needs = Map.of(
                "tsa-user",
                List.of("tsa"),
                TSA_KEY,
                List.of("tsa"),
                "slot",
                List.of("pkcs11"),
                "key",
                SettingsFile.PLACES);
        needs.forEach((key, oneOf) -> {
            if (!lines.get(key).isEmpty()
                    && oneOf.stream().allMatch(other -> lines.get(other).isEmpty())) {
                faults.add(key);
            }
        });
        return faults;
    }

    private void withdrawLayouts(Map<String, Object> change) throws Problem {
        LayoutFolder layouts = new LayoutFolder(home);
        for (String name : layouts.names()) {
            if (list(change, "withdraw").contains(name)) {
                layouts.withdraw(name);
            }
        }
    }

    /** False if the chosen place has no file or library. */
    private boolean placeKey(Map<String, Object> change, SettingsLines lines, Map<Path, byte[]> files) {
        String place = text(change, "place");
        String value = place.equals("windows-store") ? "true" : lines.get(place);
        if (place.equals("keystore") && change.containsKey("keystore")) {
            value = keyFile("keystore", change, files);
        } else if (place.equals("pkcs11") && change.containsKey("card")) {
            int card = Integer.parseInt(text(change, "card"));
            value = card >= 0 && card < cards.size() ? cards.get(card).toString() : "";
        }
        for (String key : SettingsFile.PLACES) {
            lines.set(key, key.equals(place) ? value : "");
        }
        return place.equals(OWN_KEY) || (SettingsFile.PLACES.contains(place) && !value.isEmpty());
    }

    /** Where a key file that comes with a change is to be kept. */
    private String keyFile(String key, Map<String, Object> change, Map<Path, byte[]> files) {
        byte[] content = Base64.getDecoder().decode(text(change, key));
        String file = "keys/" + UUID.nameUUIDFromBytes(content) + "/" + FileNames.harmless(text(change, key + "-name"));
        files.put(home.resolve(file), content);
        return file;
    }

    /** Takes files out of a list of certificates, and adds those whose content comes. False if one holds no certificate. */
    private boolean amend(String key, Map<String, Object> change, SettingsLines lines, Map<Path, byte[]> files) {
        if (list(change, key).isEmpty() && list(change, key + "-removed").isEmpty()) {
            return true;
        }
        Set<String> after = new LinkedHashSet<>(listed(lines, key));
        after.removeIf(list(change, key + "-removed")::contains);
        for (Object entry : list(change, key)) {

            byte[] content = Base64.getDecoder().decode(String.valueOf(entry));
            if (namesIn(content).isEmpty()) {
                return false;
            }
            String file = "certificates/" + UUID.nameUUIDFromBytes(content) + ".cer";
            files.put(home.resolve(file), content);
            after.add(file);
        }
        lines.set(key, String.join("; ", after));
        return true;
    }

    /** Whose certificates a file holds; its name if that cannot be told. */
    private String describe(String file) {
        try {
            String names = namesIn(Files.readAllBytes(home.resolve(file)));
            return names.isEmpty() ? file : names;
        } catch (IOException | InvalidPathException e) {
            return file;
        }
    }

    private static String namesIn(byte[] content) {
        try {
            return Certificates.parse(content).stream()
                    .map(certificate ->
                            Certificates.name(certificate) + " (SHA-256 " + Certificates.fingerprint(certificate) + ")")
                    .collect(Collectors.joining("; "));
        } catch (CertificateException e) {
            return "";
        }
    }

    private static boolean hasOwnTemplates(SettingsLines lines) {
        return !Set.of("", LetterheadFolder.FOLDER).contains(lines.get("templates"));
    }

    private static List<String> listed(SettingsLines lines, String key) {
        return Stream.of(lines.get(key).split(";", -1))
                .map(String::strip)
                .filter(file -> !file.isEmpty())
                .toList();
    }

    private static String text(Map<String, Object> change, String key) {
        return Objects.toString(change.get(key), "");
    }

    private static List<?> list(Map<String, Object> change, String key) {
        return change.get(key) instanceof List<?> items ? items : List.of();
    }
}
