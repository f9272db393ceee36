import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Writes the enums of {@code org.obrazac.text.messages} from the English messages: {@code table_en.properties} gives
 * {@code TableMessages}, and its key {@code layout.applied} the constant {@code LAYOUT_APPLIED}. The build runs this file as it is,
 * with the folder of the messages and the root of the generated sources.
 */
final class MessageConstants {
    private static final String ENGLISH = "_en.properties";

    private static final String SOURCE = """
            package org.obrazac.text.messages;

            import org.obrazac.text.MessageKey;

            /** The messages in {@code messages/%1$s_*.properties}. The build generates this file from them. */
            public enum %2$s implements MessageKey {
            %3$s;

                private final String key;

                %2$s(String key) {
                    this.key = key;
                }

                @Override
                public String key() {
                    return key;
                }
            }
            """;

    private MessageConstants() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[1], "org", "obrazac", "text", "messages"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(arguments[0]), "*" + ENGLISH)) {
            for (Path file : files) {
                String part = file.getFileName().toString().replace(ENGLISH, "");
                String name = Character.toUpperCase(part.charAt(0)) + part.substring(1) + "Messages";
                String source = SOURCE.formatted(part, name, constantsOf(file));
                Path target = folder.resolve(name + ".java");
                // A file that is written again would have everything compiled again.
                if (!Files.exists(target) || !Files.readString(target).equals(source)) {
                    Files.writeString(target, source);
                }
            }
        }
    }

    /** Where a finding's code, such as {@code a-b}, and a text's key, such as {@code a.b}, give one name, the text's ends in _TEXT. */
    private static String constantsOf(Path file) throws IOException {
        Properties messages = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            messages.load(reader);
        }
        Map<String, String> keys = new TreeMap<>();
        for (String key : new TreeSet<>(messages.stringPropertyNames())) {
            String name = key.replaceAll("[-.]|(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
            if (keys.putIfAbsent(name, key) != null && keys.putIfAbsent(name + "_TEXT", key) != null) {
                throw new IllegalArgumentException("Three keys of " + file + " give the constant " + name);
            }
        }
        return keys.entrySet().stream()
                .map(constant -> "    " + constant.getKey() + "(\"" + constant.getValue() + "\")")
                .collect(Collectors.joining(",\n"));
    }
}
