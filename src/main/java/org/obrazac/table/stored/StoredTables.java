package org.obrazac.table.stored;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Term;
import org.obrazac.table.read.Contents;
import org.obrazac.table.recognition.Search;
import org.obrazac.text.Json;
import org.obrazac.text.Problem;
import org.obrazac.text.Release;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.TableMessages;

/**
 * A workbook's tables as a protocol keeps them, from which its result can be computed again. docs/read-tables.md describes the
 * format.
 *
 * @param reader names the release and the files of words that read them; see {@link #thisReader}
 * @param overwrites the warnings of what filling replaces, which only the workbook can give
 * @param ofWorkbook its further findings: of formulas, of pasted results and of hidden cells
 */
public record StoredTables(String reader, Contents contents, List<Finding> overwrites, List<Finding> ofWorkbook) {
    /** The version of the format. */
    public static final int FORMAT = 1;

    /** Whoever has the same name reads every workbook in the same way. */
    public static String thisReader() {
        return Release.version() + " " + Term.fingerprint();
    }

    /** As compact JSON in UTF-8. The same tables give the same bytes. */
    public byte[] toJson() {
        return Json.compact(new TablesWriter(contents, true).whole(this));
    }

    /**
     * Reads back what {@link #toJson} gave, in this release or an earlier one.
     *
     * @param search knows the types and the settings that the ids name
     * @throws Problem if it is damaged, or in a later format
     */
    public static StoredTables parse(byte[] json, Search search) throws Problem {
        try {
            StoredObject stored = StoredObject.of(Json.read(new String(json, StandardCharsets.UTF_8)));
            int format = StoredObject.countOf(stored.get("format"));
            if (format != FORMAT) {
                throw new Problem(TableMessages.TABLES_FORMAT_UNKNOWN, format, FORMAT);
            }
            StoredObject findings = stored.object("findings");
            return new StoredTables(
                    stored.text("reader"),
                    new TablesParser(stored, search.vocabulary()).contents(),
                    FindingJson.read(findings.objects("overwrites")),
                    FindingJson.read(findings.objects("workbook")));
        } catch (IOException | IllegalArgumentException e) {
            throw new Problem(e, TableMessages.TABLES_UNREADABLE, Technical.of(e));
        }
    }
}
