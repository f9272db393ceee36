package org.obrazac.input.drawing;

import static org.obrazac.text.messages.DrawingMessages.DRAWING_BINARY;
import static org.obrazac.text.messages.DrawingMessages.DRAWING_DAMAGED;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;

/** The entities, blocks and layers of a DXF file in its text form: pairs of lines, with a group code and a value. */
final class DxfFile {
    private static final Pattern BEGINNING =
            Pattern.compile("(?:\u00ef\u00bb\u00bf)?(?:\\s*999\\R[^\\r\\n]*\\R)*\\s*0\\s*\\R\\s*SECTION\\s*\\R");
    private static final Pattern RELEASE = Pattern.compile("\\$ACADVER\\s+1\\s+AC(\\d{4})");
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+(ANSI_|DOS)(\\d{3,4})");

    /** From release 2007 on, the text is UTF-8 whatever the code page says. */
    private static final int FIRST_IN_UNICODE = 1021;

    /** The beginning of the file, which has the header's first variables. */
    private static final int HEAD = 4096;

    /** One group. */
    record Tag(int code, String value) {}

    /**
     * One entity.
     *
     * @param line where it begins in the file, counted from 1
     * @param parts a polyline's vertices, an insert's attributes, or a block's entities
     */
    record Entity(String type, int line, List<Tag> tags, List<Entity> parts) {
        String text(int code) {
            return tags.stream()
                    .filter(tag -> tag.code() == code)
                    .findFirst()
                    .map(Tag::value)
                    .orElse("");
        }

        double number(int code, double absent) throws Problem {
            String text = text(code);
            return text.isEmpty() ? absent : parse(text);
        }

        double parse(String text) throws Problem {
            try {
                double number = Double.parseDouble(text.strip());
                if (Math.abs(number) < 1e12) {
                    return number;
                }
                throw new Problem(DRAWING_DAMAGED, line);
            } catch (NumberFormatException e) {
                throw new Problem(e, DRAWING_DAMAGED, line);
            }
        }

        /** The groups that an application has attached. */
        List<Tag> extendedData(String application) {
            return tags.stream()
                    .dropWhile(tag -> tag.code() != 1001 || !tag.value().strip().equals(application))
                    .skip(1)
                    .takeWhile(tag -> tag.code() != 1001)
                    .toList();
        }

        int flags(int code) throws Problem {
            return (int) number(code, 0);
        }
    }

    private final List<Entity> entities = new ArrayList<>();
    private final Map<String, Entity> blocks = new HashMap<>();
    private final Set<String> hiddenLayers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private String section = "";
    private @Nullable Entity block;
    private @Nullable Entity owner;

    private DxfFile() {}

    private static String head(byte[] content) {
        return new String(content, 0, Math.min(content.length, HEAD), StandardCharsets.ISO_8859_1);
    }

    /** Empty for a file of another kind. */
    static Optional<DxfFile> read(byte[] content) throws Problem {
        String head = head(content);
        if (head.startsWith("AutoCAD Binary DXF") || head.matches("(?s)AC10\\d\\d\0.*")) {
            throw new Problem(DRAWING_BINARY);
        }
        if (!BEGINNING.matcher(head).lookingAt()) {
            return Optional.empty();
        }
        DxfFile file = new DxfFile();
        Iterator<String> lines =
                new String(content, charset(head)).replace("\ufeff", "").lines().iterator();
        Entity entity = new Entity("", 0, new ArrayList<>(), List.of());
        int line = 1;
        for (; !entity.type().equals("EOF"); line += 2) {
            String code = lines.hasNext() ? lines.next().strip() : "";
            if (!lines.hasNext()
                    || code.isEmpty()
                    || code.length() > 4
                    || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
                // Some programs leave the last mark out. A file that ends within a section has lost entities.
                if (entity.type().equals("ENDSEC") && !lines.hasNext() && !file.entities.isEmpty()) {
                    break;
                }
                throw new Problem(DRAWING_DAMAGED, line);
            }
            Tag tag = new Tag(Integer.parseInt(code), lines.next());
            if (tag.code() == 0) {
                file.add(entity);
                entity = new Entity(tag.value().strip(), line, new ArrayList<>(), new ArrayList<>());
            } else {
                entity.tags().add(tag);
            }
        }
        return Optional.of(file);
    }

    private static Charset charset(String head) {
        Matcher release = RELEASE.matcher(head);
        Matcher page = CODE_PAGE.matcher(head);
        if (head.startsWith("\u00ef")
                || (release.find() && Integer.parseInt(release.group(1)) >= FIRST_IN_UNICODE)
                || !page.find()) {
            return StandardCharsets.UTF_8;
        }
        String name = (page.group(1).equalsIgnoreCase("DOS") ? "IBM" : "windows-") + page.group(2);
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
    }

    private void add(Entity entity) throws Problem {
        switch (entity.type()) {
            case "SECTION" -> section = entity.text(2).strip();
            case "LAYER" -> {
                boolean frozen = (entity.flags(70) & 1) != 0;
                if (frozen || entity.number(62, 0) < 0) {
                    hiddenLayers.add(entity.text(2).strip());
                }
            }
            case "BLOCK" -> {
                block = entity;
                blocks.put(entity.text(2).strip().toUpperCase(Locale.ROOT), entity);
            }
            case "VERTEX", "ATTRIB" ->
                Optional.ofNullable(owner).ifPresent(whole -> whole.parts().add(entity));
            case "SEQEND", "ENDBLK", "ENDSEC" -> owner = null;
            default -> {
                owner = entity;
                if (section.equals("ENTITIES") && entity.flags(67) == 0) {
                    entities.add(entity);
                } else if (section.equals("BLOCKS") && block != null) {
                    block.parts().add(entity);
                }
            }
        }
    }

    /** Those of the model, without the paper space. */
    List<Entity> entities() {
        return entities;
    }

    Optional<Entity> block(String name) {
        return Optional.ofNullable(blocks.get(name.strip().toUpperCase(Locale.ROOT)));
    }

    /** Whether it is switched off or frozen. */
    boolean isHidden(String layer) {
        return hiddenLayers.contains(layer);
    }
}
