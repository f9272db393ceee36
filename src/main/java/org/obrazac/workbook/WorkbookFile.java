package org.obrazac.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.workbook.fill.EditList;
import org.obrazac.workbook.fill.Filler;
import org.obrazac.workbook.fill.Filling;
import org.obrazac.workbook.fill.Marker;
import org.obrazac.workbook.fill.Renewal;
import org.obrazac.workbook.fill.Visibility;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.formula.Recalculation;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.ledger.LedgerRow;
import org.obrazac.workbook.ledger.MisplacedResults;
import org.obrazac.workbook.ledger.Places;
import org.obrazac.workbook.ledger.UntintedResults;
import org.obrazac.workbook.xlsx.PoiStore;
import org.obrazac.workbook.xlsx.SheetWriter;
import org.obrazac.workbook.xlsx.Store;
import org.obrazac.workbook.xlsx.StreamedStore;
import org.obrazac.workbook.xlsx.StrictNames;
import org.obrazac.workbook.xlsx.Styles;
import org.obrazac.workbook.xlsx.Zip;

/** A workbook held in memory. Filling changes that copy, never the file that it came from. */
public final class WorkbookFile {
    private final Supplier<Store> store;
    private final Book book;
    private final Ledger ledger;
    private final Formulas formulas;
    private final Visibility visibility;

    private WorkbookFile(Supplier<Store> store, Book book, Ledger ledger, Formulas formulas, Visibility visibility) {
        this.ledger = ledger;
        this.formulas = formulas;
        this.visibility = visibility;
        this.store = store;
        this.book = book;
    }

    /** The values are at hand at once; the workbook is made on another thread while they are computed. */
    public static WorkbookFile of(List<NewSheet> sheets, List<Finding> remarks) {
        CompletableFuture<Store> made = CompletableFuture.supplyAsync(() -> storeOf(sheets));
        return new WorkbookFile(
                made::join,
                new Book(sheets.stream().map(NewSheet::grid).toList(), List.of(), remarks),
                Ledger.NONE,
                new Formulas(),
                new Visibility(List.of()));
    }

    /** An .xlsx that holds the cells of a workbook in another format. */
    public static WorkbookFile of(ForeignWorkbook foreign, Finding remark) throws Problem, IOException {
        Spreadsheets.prepare();
        WorkbookFile file = open(foreign.toXlsx());
        foreign.formulas().keepOnly(file.book.grids().stream().map(Grid::name).collect(Collectors.toSet()));
        Book book = new Book(file.book.grids(), file.book.generated(), List.of(remark));
        return new WorkbookFile(file.store, book, file.ledger, foreign.formulas(), file.visibility);
    }

    /** Opens an .xlsx, an .xlsm or an .xls. POI tells of a damaged file by unchecked exceptions too. */
    public static WorkbookFile open(byte[] content) throws Problem, IOException {
        Store store = storeOf(content);
        GridReader reader = new GridReader(store);
        Book book = reader.read();
        return new WorkbookFile(
                () -> store, book, reader.ledger(), reader.formulas(), new Visibility(store.workbook()));
    }

    /**
     * The same workbook with a further sheet, which counts as one of the user's own. This one cannot be filled afterwards.
     *
     * @param named makes the sheet under the wanted name, or the nearest that is free
     */
    public WorkbookFile with(String wanted, Function<String, NewSheet> named) throws IOException, Problem {
        Store own = store.get();
        NewSheet sheet =
                named.apply(SheetWriter.freeName(wanted, name -> own.workbook().getSheet(name) != null));
        new SheetWriter(own, new Styles(own.workbook())).write(sheet);
        // A store changes each sheet only once, and an audit may have to mark the new one.
        Store reopened = storeOf(own.save());
        List<Grid> grids =
                Stream.concat(book.grids().stream(), Stream.of(sheet.grid())).toList();
        return new WorkbookFile(
                () -> reopened, new Book(grids, book.generated(), book.remarks()), ledger, formulas, visibility);
    }

    private static Store storeOf(byte[] content) throws IOException, Problem {
        Spreadsheets.prepare();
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
            return storeOf(sheets).save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Store storeOf(List<NewSheet> sheets) {
        Spreadsheets.prepare();
        try {
            Store store = new StreamedStore();
            SheetWriter writer = new SheetWriter(store, new Styles(store.workbook()));
            for (NewSheet sheet : sheets) {
                writer.write(sheet);
            }
            return store;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its values. A cell counts as computed here by its background and value alone; see {@link #misleadingCells}. */
    public Book book() {
        return book;
    }

    /** Whether it was never filled and has no formula, so that its values are all simply the user's. */
    public boolean isPlain() {
        return ledger.equals(Ledger.NONE) && formulas.all().isEmpty();
    }

    /** The formulas of the user's sheets. */
    public Formulas formulas() {
        return formulas;
    }

    /** False for a workbook that was last filled with the first format of the ledger. */
    public boolean knowsPlaces() {
        return ledger.knowsPlaces();
    }

    /**
     * The cells whose background misleads.
     *
     * @param misplaced they look computed, and the user pasted or typed them
     * @param untinted the last run wrote them, and they look typed
     */
    public record Misleading(List<CellRef> misplaced, List<CellRef> untinted) {}

    public Misleading misleadingCells(Places places) {
        if (ledger.equals(Ledger.NONE) || !knowsPlaces()) {
            return new Misleading(List.of(), List.of());
        }
        List<LedgerRow> rows = LedgerRow.of(book, places);
        return new Misleading(MisplacedResults.find(book, rows, ledger, places), UntintedResults.find(rows, ledger));
    }

    /**
     * What the formulas will give once these edits are made to these values.
     *
     * @param complete false where the edits are those of some forms only, so that what they leave out stays as it is
     */
    public Recalculation recalculate(Book values, Supplier<Edits> edits, boolean complete) {
        return new Recalculation(formulas, ledger, values, edits, complete);
    }

    /** Warnings of the computed cells that will not be seen or printed. */
    public List<Finding> unseen(Supplier<Edits> edits) {
        return visibility.warnings(edits);
    }

    /** What filling does, for a program that has the workbook open. */
    public EditList editList(Filling filling) {
        return EditList.of(filling, renewalFor(filling), formulas);
    }

    private Renewal renewalFor(Filling filling) {
        return new Renewal(filling.book(), filling.edits(), ledger, formulas);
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
    public byte[] fill(Filling filling) {
        try {
            new Filler(store.get()).fill(filling, renewalFor(filling), formulas);
            return store.get().save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
