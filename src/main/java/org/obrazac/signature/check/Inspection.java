package org.obrazac.signature.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/**
 * All the signatures that a file has or ever had, in the order of signing.
 *
 * @param partial the fields whose signature leaves out a part of its revision
 * @param changes what happened after the first signature, besides further signatures
 */
public record Inspection(List<Signed> signatures, List<String> partial, List<Message> changes) {
    private static final int PLACES_NAMED = 3;

    public static Inspection of(Revisions revisions, Anchors anchors) {
        Inspection found = new Inspection(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<String> known = new HashSet<>();
        String file = revisions.bytes();
        Revisions.Revision previous = null;
        String last = null;
        int signedEnd = 0;
        for (Revisions.Revision revision : revisions.all()) {
            List<SignedField> added = SignedField.in(revision.reader()).stream()
                    .filter(field -> known.add(field.identity()))
                    .toList();
            if (last != null && previous != null) {
                List<String> places = Changes.between(previous.reader(), revision.reader(), added);
                if (!places.isEmpty()) {
                    found.changes.add(Message.of(
                            VerifyMessages.CHANGED_AFTER_SIGNING,
                            last,
                            places.stream().limit(PLACES_NAMED).toList()));
                } else if (added.isEmpty()) {
                    found.changes.add(
                            Message.of(VerifyMessages.ADDED_AFTER_SIGNING, last, revision.end() - previous.end()));
                }
            }
            for (SignedField field : added) {
                boolean covers = field.covers(revision, file);
                if (!covers) {
                    found.partial.add(field.name());
                }
                found.signatures.add(field.check(file, covers, anchors));
                last = field.name();
                signedEnd = covers ? field.end() : file.length();
            }
            previous = revision;
        }
        if (last != null && found.changes.isEmpty() && signedEnd < file.length()) {
            found.changes.add(Message.of(VerifyMessages.ADDED_AFTER_SIGNING, last, file.length() - signedEnd));
        }
        return found;
    }
}
