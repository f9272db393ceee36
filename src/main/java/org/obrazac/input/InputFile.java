package org.obrazac.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.Bounds;
import org.obrazac.workbook.WorkbookFile;

/**
 * A file that was read.
 *
 * @param workbook the file itself, or the .xlsx that stands for it, of which the filled copy is made
 * @param layout the tables whose meaning the format itself gives; null where only headings tell
 */
public record InputFile(WorkbookFile workbook, @Nullable Layout layout) {

    InputFile(WorkbookFile workbook) {
        this(workbook, null);
    }

    /** The content decides the format, whatever the file's name. */
    public static InputFile open(byte[] content) throws Problem {
        return open(content, false);
    }

    /**
     * Opens a file that may be read by a layout.
     *
     * @param byLayout whether it is; a list without headings then gets none, so that the layout's rows are its lines
     */
    public static InputFile open(byte[] content, boolean byLayout) throws Problem {
        // Text comes last, since nearly any bytes can be taken for it.
        List<FormatReader> readers = List.of(
                GamaReader::read, OpenDocumentReader::read, ExcelReader::read, text -> TextTable.read(text, !byLayout));
        Bounds.checkFile(content.length);
        if (content.length == 0) {
            throw new Problem(SheetMessages.FILE_EMPTY);
        }
        try {
            for (FormatReader reader : readers) {
                Optional<InputFile> file = reader.read(content);
                if (file.isPresent()) {
                    return file.get();
                }
            }
            throw new Problem(SheetMessages.FILE_UNREADABLE, Message.of(SheetMessages.FILE_FORMAT_UNKNOWN));
        } catch (EncryptedDocumentException e) {
            throw new Problem(e, SheetMessages.FILE_HAS_PASSWORD);
        } catch (IOException | RuntimeException e) {
            // POI tells of a damaged file by unchecked exceptions of many kinds.
            throw new Problem(e, SheetMessages.FILE_UNREADABLE, Problem.detail(e));
        }
    }

    public Book book() {
        Book book = workbook.book();
        return layout == null ? book : new Book(book.grids(), book.generated(), book.remarks(), layout);
    }
}
