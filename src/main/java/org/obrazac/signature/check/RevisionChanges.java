package org.obrazac.signature.check;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Pdfs;

/**
 * Compares two revisions, object by object from the trailer down. It lets pass what programs write when they sign, stamp
 * or add validation data. Where a signature's field lies on its page is judged with the pages.
 */
final class RevisionChanges {
    /** An annotation's flags Print, ReadOnly, Locked and LockedContents, none of which hides or moves it. */
    private static final int HARMLESS_FLAGS = 4 | 64 | 128 | 512;

    private static final Set<PdfName> FREE_IN_CATALOGUE = names("Metadata DSS Extensions Version Perms");
    private static final Set<PdfName> FREE_IN_FORM = names("SigFlags DA DR");
    private static final Set<PdfName> FREE_IN_FIELD = names("V AP AS F Ff M MK NM Rect DA DR Lock TU Border BS H");
    private static final Set<PdfName> NEVER_IN_NEW_FIELD = names("A AA OC Parent");
    private static final Set<PdfName> NEVER_IN_NEW_WIDGET = names("A AA OC T V Kids");
    private static final Set<PdfName> LISTS_OF_FIELDS = names("Fields Annots");

    /** What a viewer shows of the metadata, and the claim to be PDF/A. Programs rewrite all the rest as they like. */
    private static final Pattern KEPT_METADATA =
            Pattern.compile("(?s)<dc:title>.*?<rdf:li[^>]*>([^<]*)|pdfaid:(?:part|conformance)(?:>|=[\"'])(\\w+)");

    private record Pair(PdfObject before, PdfObject after) {}

    private record Visit(Pair pair, String place) {}

    private final Deque<Visit> open = new ArrayDeque<>();
    private final Set<Pair> seen = new HashSet<>();
    private final Set<String> changed = new LinkedHashSet<>();
    private final IdentityHashMap<PdfObject, Set<PdfName>> free = new IdentityHashMap<>();

    /** The signature fields that only the later revision has, with their widgets. */
    private final Set<PdfObject> added = Collections.newSetFromMap(new IdentityHashMap<>());

    private RevisionChanges() {}

    private static Set<PdfName> names(String list) {
        return Stream.of(list.split(" ")).map(PdfName::new).collect(Collectors.toSet());
    }

    /** The places that differ, each named by the last keys that lead to it. */
    static List<String> between(PdfReader before, PdfReader after) {
        RevisionChanges changes = new RevisionChanges();
        try {
            changes.compare(before, after);
        } catch (IOException | RuntimeException e) {
            // What cannot be read cannot be shown to be unchanged. The place is then the whole document.
            changes.changed.add("/Root");
        }
        return List.copyOf(changes.changed);
    }

    private void compare(PdfReader before, PdfReader after) throws IOException {
        free.put(after.getCatalog().getAsDict(PdfName.ACROFORM), FREE_IN_FORM);
        free.put(after.getCatalog(), FREE_IN_CATALOGUE);
        findAddedFields(before, after);
        if (!metadata(before).equals(metadata(after))) {
            changed.add("/Metadata");
        }
        if (!Objects.equals(before.getInfo().get("Title"), after.getInfo().get("Title"))) {
            changed.add("/Info/Title");
        }
        visit(before.getTrailer().get(PdfName.ROOT), after.getTrailer().get(PdfName.ROOT), "/Root");
        while (!open.isEmpty()) {
            Visit next = open.remove();
            if (next.pair().before() instanceof PdfDictionary old && next.pair().after() instanceof PdfDictionary now) {
                members(
                        old,
                        now,
                        isBeingSigned(old, now) ? FREE_IN_FIELD : free.getOrDefault(now, Set.of()),
                        next.place());
            } else if (next.pair().before() instanceof PdfArray old
                    && next.pair().after() instanceof PdfArray now) {
                elements(old.getElements(), now.getElements(), next.place());
            } else {
                changed.add(next.place());
            }
        }
    }

    private void findAddedFields(PdfReader before, PdfReader after) {
        Set<String> taken =
                SignedField.fieldsOf(before).stream().map(SignedField::nameOf).collect(Collectors.toSet());
        for (PdfDictionary field : SignedField.fieldsOf(after)) {
            List<PdfDictionary> widgets = Pdfs.dictionaries(field.getAsArray(PdfName.KIDS));
            if (!taken.contains(SignedField.nameOf(field))
                    && Collections.disjoint(field.getKeys(), NEVER_IN_NEW_FIELD)
                    && widgets.stream()
                            .allMatch(widget -> field.equals(widget.getAsDict(PdfName.PARENT))
                                    && Collections.disjoint(widget.getKeys(), NEVER_IN_NEW_WIDGET))) {
                added.add(field);
                added.addAll(widgets);
            }
        }
    }

    private static boolean isBeingSigned(PdfDictionary old, PdfDictionary now) {
        return PdfName.SIG.equals(old.getAsName(PdfName.FT))
                && !old.contains(PdfName.V)
                && now.getAsDict(PdfName.V) != null
                && (flags(old) | HARMLESS_FLAGS) == (flags(now) | HARMLESS_FLAGS);
    }

    private void elements(List<PdfObject> old, List<PdfObject> now, String place) {
        if (old.size() != now.size()) {
            changed.add(place);
            return;
        }
        for (int i = 0; i < old.size(); i++) {
            visit(old.get(i), now.get(i), place + "[" + i + "]");
        }
    }

    private List<PdfObject> withoutAdded(@Nullable PdfArray fields) {
        return fields == null
                ? List.of()
                : fields.getElements().stream()
                        .filter(field -> !added.contains(PdfReader.getPdfObject(field)))
                        .toList();
    }

    private void members(PdfDictionary old, PdfDictionary now, Set<PdfName> mayChange, String place)
            throws IOException {
        if (old instanceof PRStream a
                && now instanceof PRStream b
                && !Arrays.equals(PdfReader.getStreamBytesRaw(a), PdfReader.getStreamBytesRaw(b))) {
            changed.add(place);
            return;
        }
        Set<PdfName> keys = new TreeSet<>(old.getKeys());
        keys.addAll(now.getKeys());
        keys.removeAll(mayChange);
        // Bookmarks form chains of any length.
        String from = place.length() > 80 ? "…" + place.substring(place.lastIndexOf('/')) : place;
        for (PdfName key : keys) {
            if (LISTS_OF_FIELDS.contains(key) && now.getAsArray(key) != null) {
                elements(withoutAdded(old.getAsArray(key)), withoutAdded(now.getAsArray(key)), from + key);
            } else {
                visit(old.get(key), now.get(key), from + key);
            }
        }
    }

    private void visit(@Nullable PdfObject before, @Nullable PdfObject after, String place) {
        PdfObject old = PdfReader.getPdfObject(before);
        PdfObject now = PdfReader.getPdfObject(after);
        if (old == null && now == null) {
            return;
        }
        if (old == null || now == null || old.type() != now.type()) {
            changed.add(place);
        } else if (old instanceof PdfDictionary || old instanceof PdfArray) {
            if (seen.add(new Pair(old, now))) {
                open.add(new Visit(new Pair(old, now), place));
            }
        } else if (!same(old, now)) {
            changed.add(place);
        }
    }

    private static boolean same(PdfObject old, PdfObject now) {
        return (old instanceof PdfNumber a && now instanceof PdfNumber b)
                ? a.doubleValue() == b.doubleValue()
                : Arrays.equals(old.getBytes(), now.getBytes());
    }

    private static int flags(PdfDictionary field) {
        PdfNumber flags = field.getAsNumber(PdfName.F);
        return flags == null ? 0 : flags.intValue();
    }

    private static List<String> metadata(PdfReader reader) throws IOException {
        PdfObject stream = reader.getCatalog().get(PdfName.METADATA);
        String xmp = stream == null ? "" : new String(Pdfs.content(stream), StandardCharsets.UTF_8);
        return KEPT_METADATA
                .matcher(xmp)
                .results()
                // Programs differ in which characters they escape.
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2))
                        .replaceAll("&#?\\w+;|[\"'>]", "")
                        .strip())
                .sorted()
                .toList();
    }
}
