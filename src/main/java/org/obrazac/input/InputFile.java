package org.obrazac.input;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.jspecify.annotations.Nullable;
import org.obrazac.input.drawing.Drawing;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.Bounds;
import org.obrazac.workbook.WorkbookFile;

/**
 * A file that was read.
 *
 * @param workbook the file itself, or the .xlsx that stands for it, of which the filled copy is made
 * @param layout the tables whose meaning the format itself gives; null where only headings tell
 * @param ofInstrument whether the user has no workbook of it to correct, until we write one
 */
public record InputFile(WorkbookFile workbook, @Nullable Layout layout, boolean ofInstrument) {
    /**
     * How a file is to be opened.
     *
     * @param byLayout whether a layout reads it; a list without headings then gets none, so that the layout's rows are its lines
     * @param language of the sheets that an instrument's file becomes; null for Serbian in Latin letters
     * @param angles the unit of an instrument's angles, where its file states none
     * @param points are added as the last sheet
     * @param layers those of a drawing that hold its parcels
     */
    public record Request(
            boolean byLayout,
            @Nullable Language language,
            @Nullable AngleUnit angles,
            @Nullable PointList points,
            List<String> layers) {
        /** With a drawing's layers chosen by their names. */
        public Request(
                boolean byLayout, @Nullable Language language, @Nullable AngleUnit angles, @Nullable PointList points) {
            this(byLayout, language, angles, points, List.of());
        }
    }

    InputFile(WorkbookFile workbook, @Nullable Layout layout) {
        this(workbook, layout, false);
    }

    InputFile(WorkbookFile workbook) {
        this(workbook, null);
    }

    /** Whether it is in the format of a total station, a level or a GNSS controller. */
    public static boolean isOfInstrument(byte[] content) {
        return InstrumentReader.formatOf(content).isPresent();
    }

    /** The content decides the format, whatever the file's name. */
    public static InputFile open(byte[] content) throws Problem {
        return open(content, new Request(false, null, null, null));
    }

    /** Opens a file of given points. */
    public static InputFile openList(byte[] content, @Nullable AngleUnit angles) throws Problem {
        return open(content, new Request(false, null, angles, null));
    }

    public static InputFile open(byte[] content, Request request) throws Problem {
        // Text comes last, since nearly any bytes can be taken for it.
        List<FormatReader> readers = List.of(
                bytes -> readDrawing(bytes, request),
                bytes -> InstrumentReader.read(bytes, request),
                GamaReader::read,
                OpenDocumentReader::read,
                ExcelReader::read,
                text -> TextTable.read(text, request.byLayout));
        Bounds.checkFile(content.length);
        if (content.length == 0) {
            throw new Problem(SheetMessages.FILE_EMPTY);
        }
        try {
            for (FormatReader reader : readers) {
                Optional<InputFile> file = reader.read(content);
                if (file.isPresent()) {
                    return file.get().with(request.points);
                }
            }
            throw new Problem(SheetMessages.FILE_UNREADABLE, Message.of(SheetMessages.FILE_FORMAT_UNKNOWN));
        } catch (EncryptedDocumentException e) {
            throw new Problem(e, SheetMessages.FILE_HAS_PASSWORD);
        } catch (IOException | RuntimeException e) {
            // POI tells of a damaged file by unchecked exceptions of many kinds.
            throw new Problem(e, SheetMessages.FILE_UNREADABLE, Technical.of(e));
        }
    }

    private static Optional<InputFile> readDrawing(byte[] content, Request request) throws Problem {
        Drawing drawing = Drawing.read(
                        content, request.layers, Objects.requireNonNullElse(request.language, Language.SERBIAN_LATIN))
                .orElse(null);
        return drawing == null
                ? Optional.empty()
                : Optional.of(
                        new InputFile(WorkbookFile.of(drawing.sheets(), drawing.findings()), drawing.layout(), true));
    }

    private InputFile with(@Nullable PointList points) throws IOException, Problem {
        return points == null ? this : new InputFile(workbook.with(points.file(), points::sheet), layout, ofInstrument);
    }

    public Book book() {
        Book book = workbook.book();
        return layout == null ? book : new Book(book.grids(), book.generated(), book.remarks(), layout);
    }
}
