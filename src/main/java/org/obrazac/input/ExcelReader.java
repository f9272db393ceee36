package org.obrazac.input;

import java.io.IOException;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.obrazac.text.Problem;
import org.obrazac.workbook.WorkbookFile;

/** Reads .xlsx and .xlsm, transitional or Strict, and .xls. */
final class ExcelReader {
    private ExcelReader() {}

    static Optional<InputFile> read(byte[] content) throws Problem, IOException {
        FileMagic magic = FileMagic.valueOf(content);
        return magic == FileMagic.OOXML || magic == FileMagic.OLE2
                ? Optional.of(new InputFile(WorkbookFile.open(content)))
                : Optional.empty();
    }
}
