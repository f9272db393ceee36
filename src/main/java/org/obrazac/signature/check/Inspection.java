package org.obrazac.signature.check;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/**
 * All the signatures and document time stamps that a file has or ever had, in the order of signing.
 *
 * @param stampAgainBy the day on which the first certificate expires that no later stamp protects
 * @param signersChecked whether any signer or issuer was trusted
 * @param gaps a warning for each certificate of which the file lacks the issuer, or the state at the time of its use
 */
public record Inspection(
        List<CheckedSignature> signatures,
        List<CheckedSignature.Stamp> documentStamps,
        Optional<LocalDate> stampAgainBy,
        boolean signersChecked,
        List<Message> gaps,
        Map<Concern, List<Message>> messages) {
    private static final int PLACES_NAMED = 3;

    public List<Message> told(Concern concern) {
        return messages.getOrDefault(concern, List.of());
    }

    /** Whether a file's last revision has any certificate or revocation data that the stores before it lack. */
    public static boolean addsValidationData(Revisions revisions) throws IOException {
        ValidationData data = new ValidationData();
        boolean adds = false;
        for (Revisions.Revision revision : revisions.all()) {
            adds = data.addStore(revision.reader());
        }
        return adds;
    }

    public static Inspection of(Revisions revisions, Trust trust) {
        List<SealedRange> seals = new ArrayList<>();
        List<Message> changes = new ArrayList<>();
        ValidationData data = new ValidationData();
        Set<String> known = new HashSet<>();
        String file = revisions.bytes();
        Revisions.Revision previous = null;
        int accountedFor = 0;
        for (Revisions.Revision revision : revisions.all()) {
            List<String> places = new ArrayList<>();
            if (!seals.isEmpty() && previous != null) {
                places.addAll(RevisionChanges.between(previous.reader(), revision.reader()));
            }
            try {
                if (data.addStore(revision.reader()) && revision.endsAtMarker()) {
                    accountedFor = revision.end();
                }
            } catch (IOException e) {
                places.add("/DSS");
            }
            if (!places.isEmpty() && !seals.isEmpty()) {
                changes.add(Message.of(
                        VerifyMessages.CHANGED_AFTER_SIGNING,
                        seals.get(seals.size() - 1).field(),
                        places.stream().limit(PLACES_NAMED).toList()));
            }
            for (SignedField field : SignedField.in(revision.reader())) {
                if (known.add(field.identity())) {
                    boolean covers = field.covers(revision, file);
                    seals.add(field.check(file, covers));
                    accountedFor = covers ? field.end() : file.length();
                }
            }
            previous = revision;
        }
        if (!seals.isEmpty() && changes.isEmpty() && accountedFor < file.length()) {
            changes.add(Message.of(
                    VerifyMessages.ADDED_AFTER_SIGNING,
                    seals.get(seals.size() - 1).field(),
                    file.length() - accountedFor));
        }
        return new TrustAssessment(seals, data, trust).inspection(changes);
    }
}
