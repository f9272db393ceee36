package org.obrazac.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** A workbook held in memory. Filling changes that copy, never the file that it came from. */
public final class WorkbookFile {
    private final Supplier<Store> store;
    private final Book book;

    private WorkbookFile(Supplier<Store> store, Book book) {
        this.store = store;
        this.book = book;
    }

    /** The values are at hand at once; the workbook is made on another thread while they are computed. */
    public static WorkbookFile of(List<NewSheet> sheets, List<Finding> remarks) {
        CompletableFuture<Store> made = CompletableFuture.supplyAsync(() -> {
            try {
                return new StreamedStore(create(sheets));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return new WorkbookFile(
                made::join, new Book(sheets.stream().map(NewSheet::grid).toList(), List.of(), remarks));
    }

    /** An .xlsx that holds the cells of a workbook in another format. */
    public static WorkbookFile of(ForeignWorkbook foreign, Finding remark) throws Problem, IOException {
        WorkbookFile file = open(foreign.toXlsx());
        return new WorkbookFile(file.store, new Book(file.book.grids(), file.book.generated(), List.of(remark)));
    }

    /** Opens an .xlsx, an .xlsm or an .xls. POI tells of a damaged file by unchecked exceptions too. */
    public static WorkbookFile open(byte[] content) throws Problem, IOException {
        Store store = storeOf(content);
        return new WorkbookFile(() -> store, new GridReader(store).read());
    }

    private static Store storeOf(byte[] content) throws IOException, Problem {
        if (FileMagic.valueOf(content) == FileMagic.OOXML) {
            Zip.check(content);
            byte[] transitional = StrictNames.transitional(content);
            StreamedStore streamed = new StreamedStore(transitional);
            return streamed.holdsEverySheet() ? streamed : new PoiStore(transitional);
        }
        return new PoiStore(content);
    }

    /** A new .xlsx of these sheets. */
    public static byte[] create(List<NewSheet> sheets) {
        try {
            Store store = new StreamedStore();
            SheetWriter writer = new SheetWriter(store, new Styles(store.workbook()));
            for (NewSheet sheet : sheets) {
                writer.write(sheet);
            }
            return store.save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Book book() {
        return book;
    }

    /** The extension of its format, without the dot. */
    public String extension() {
        return store.get().workbook() instanceof XSSFWorkbook modern
                ? (modern.isMacroEnabled() ? "xlsm" : "xlsx")
                : "xls";
    }

    /** A copy with the findings' cells coloured and commented. Call it once, in place of filling. */
    public byte[] mark(List<Finding> findings, Language language) {
        try {
            Marker.mark(store.get(), findings, language);
            return store.get().save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The filled copy, in the same format. Call it once. */
    public byte[] fill(Edits edits) {
        try {
            new Filler(store.get()).fill(book, edits);
            return store.get().save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
