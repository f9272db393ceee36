package org.obrazac.workbook;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;

/**
 * Fingerprints of the values that the last run wrote, kept on a hidden sheet. A tinted cell counts as computed only
 * while its value is among them, so typing over it makes it the user's. No address is kept: rows and columns may be
 * inserted, and sheets renamed. docs/workbooks.md describes the stored format.
 */
final class Ledger {
    static final String SHEET = "_obrazac";

    private static final String FORMAT = "Obrazac ledger 1";
    private static final int PER_CELL = 3000;

    /** In order. */
    private final long[] held;

    Ledger() {
        this(new long[0]);
    }

    private Ledger(long[] held) {
        this.held = held;
    }

    /** Of all that a run writes. */
    static Ledger of(Edits edits) {
        LongStream.Builder prints = LongStream.builder();
        Consumer<Content> add = content -> prints.add(print(content.asCell()));
        edits.cells().forEach(cell -> add.accept(cell.content()));
        edits.sheets()
                .forEach(sheet -> sheet.lines().forEach(line -> line.cells().forEach(add)));
        return new Ledger(prints.build().sorted().toArray());
    }

    boolean holds(Cell cell) {
        return Arrays.binarySearch(held, print(cell)) >= 0;
    }

    /** 64-bit FNV-1a over the UTF-16 units of the cell's text. */
    private static long print(Cell cell) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < cell.text().length(); i++) {
            hash = (hash ^ cell.text().charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    static Ledger read(Grid grid) throws Problem {
        if (!grid.stored(0, 0).text().equals(FORMAT)) {
            throw new Problem(SheetMessages.LEDGER_UNREADABLE, SHEET);
        }
        LongStream.Builder prints = LongStream.builder();
        for (int row = 1; row < grid.height(); row++) {
            try {
                LongBuffer values = ByteBuffer.wrap(
                                Base64.getDecoder().decode(grid.stored(row, 0).text()))
                        .asLongBuffer();
                while (values.hasRemaining()) {
                    prints.add(values.get());
                }
            } catch (IllegalArgumentException e) {
                throw new Problem(e, SheetMessages.LEDGER_UNREADABLE, SHEET);
            }
        }
        return new Ledger(prints.build().sorted().toArray());
    }

    /** The lines of the hidden sheet. */
    List<String> lines() {
        long[] prints = IntStream.range(0, held.length)
                .filter(i -> i == 0 || held[i] != held[i - 1])
                .mapToLong(i -> held[i])
                .toArray();
        List<String> lines = new ArrayList<>(List.of(FORMAT));
        for (int from = 0; from < prints.length; from += PER_CELL) {
            int count = Math.min(PER_CELL, prints.length - from);
            ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
            bytes.asLongBuffer().put(prints, from, count);
            lines.add(Base64.getEncoder().encodeToString(bytes.array()));
        }
        return lines;
    }

    void write(Store store) throws IOException {
        Workbook workbook = store.workbook();
        Sheet sheet = workbook.createSheet(SHEET);
        List<Store.Change> cells = new ArrayList<>();
        lines().forEach(line ->
                cells.add(new Store.Change(cells.size(), 0, Content.of(line), UnaryOperator.identity(), false)));
        store.change(sheet, cells, Map.of());
        workbook.setSheetVisibility(workbook.getSheetIndex(sheet), SheetVisibility.VERY_HIDDEN);
    }
}
