package org.obrazac.signature;

import com.lowagie.text.pdf.AcroFields;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;

/** A protocol's prepared signature fields. */
public record SignatureBlock(List<Role> prepared, List<Role> taken) {
    public static SignatureBlock of(byte[] pdf) throws Problem {
        try (PdfReader reader = new PdfReader(pdf)) {
            AcroFields fields = reader.getAcroFields();
            List<Role> prepared = Arrays.stream(Role.values())
                    .filter(role -> fields.getFieldType(role.field()) == AcroFields.FIELD_TYPE_SIGNATURE)
                    .toList();
            return new SignatureBlock(
                    prepared,
                    prepared.stream()
                            .filter(role -> fields.getFieldItem(role.field())
                                            .getMerged(0)
                                            .get(PdfName.V)
                                    != null)
                            .toList());
        } catch (IOException | RuntimeException e) {
            throw new Problem(e, KeysMessages.SIGN_UNREADABLE, Technical.of(e));
        }
    }

    public List<Role> empty() {
        return prepared.stream().filter(role -> !taken.contains(role)).toList();
    }

    /** The role that is wanted, or else the first whose field is empty. */
    public Role free(@Nullable Role wanted) throws Problem {
        List<Role> empty = empty();
        if (prepared.isEmpty()) {
            throw new Problem(KeysMessages.SIGN_NO_FIELDS);
        }
        if (empty.isEmpty()) {
            throw new Problem(KeysMessages.SIGN_FIELDS_FULL);
        }
        if (wanted == null) {
            return empty.get(0);
        }
        if (taken.contains(wanted)) {
            throw new Problem(
                    KeysMessages.SIGN_FIELD_TAKEN,
                    wanted,
                    empty.stream().map(Role::field).toList());
        }
        if (!prepared.contains(wanted)) {
            throw new Problem(JobMessages.SIGNATURE_FIELD_MISSING, wanted.field());
        }
        return wanted;
    }
}
