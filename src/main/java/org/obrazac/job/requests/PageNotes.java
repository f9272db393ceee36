package org.obrazac.job.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.input.drawing.DrawingLayer;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.signature.Role;
import org.obrazac.text.Language;
import org.obrazac.text.Message;

/**
 * What an answer tells the page and the pane besides what it tells any client.
 *
 * @param findings worded with the page's controls in place of the command line's options
 * @param fields of a protocol that was verified, those in which it can still be signed
 * @param ofInstrument whether the file is an instrument's
 * @param stray whether it merely lies in a folder, and is no job
 * @param layers of a drawing that is shown
 */
public record PageNotes(
        List<Notice> findings, List<Role> fields, boolean ofInstrument, boolean stray, List<DrawingLayer> layers) {
    /**
     * A finding.
     *
     * @param detail the technical text, which the page folds away
     * @param follows the cell of another error, from which this one may only follow
     */
    public record Notice(
            String severity,
            String code,
            String message,
            @Nullable String sheet,
            @Nullable String cell,
            @Nullable String detail,
            @Nullable String follows) {
        public static Notice of(Finding finding, @Nullable CellRef origin, Language language) {
            CellRef cell = finding.cell();
            Message message = finding.message();
            return new Notice(
                    finding.severity().label(),
                    message.key(),
                    message.onPage().in(language),
                    cell == null ? null : cell.sheet(),
                    cell == null ? null : cell.a1(),
                    message.technical(),
                    origin == null ? null : origin.in(language));
        }
    }
}
