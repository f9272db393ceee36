package org.obrazac.input;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.obrazac.input.instrument.InstrumentFormat;
import org.obrazac.input.instrument.Sheets;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.WorkbookFile;

/** Reads the file of a total station or a digital level as a workbook. */
final class InstrumentReader {
    private InstrumentReader() {}

    static Optional<InputFile> read(byte[] content, InputFile.Request request) throws Problem {
        Optional<InstrumentFormat> known = formatOf(content);
        if (known.isEmpty()) {
            return Optional.empty();
        }
        InstrumentFormat format = known.get();
        String bytes = new String(content, StandardCharsets.ISO_8859_1);
        // The zeros of UTF-16 are no marks of a transfer.
        String kept = bytes.startsWith("ÿþ") || bytes.startsWith("þÿ") ? bytes : format.cleaned(bytes);
        DecodedText decoded =
                DecodedText.of(kept.getBytes(StandardCharsets.ISO_8859_1)).orElse(null);
        if (decoded == null) {
            return Optional.empty();
        }
        PointList points = request.points();
        Sheets sheets = format.read(
                format.cleaned(decoded.text()),
                Objects.requireNonNullElse(request.language(), Language.SERBIAN_LATIN),
                request.angles(),
                points == null ? Map.of() : points.points());
        List<Finding> findings = new ArrayList<>(sheets.findings());
        if (decoded.inferred() != null) {
            findings.add(new Finding(
                    Finding.Severity.NOTE,
                    Message.of(SheetMessages.TEXT_CODE_PAGE, decoded.inferred().name(), decoded.example()),
                    null));
        }
        return Optional.of(new InputFile(WorkbookFile.of(sheets.sheets(), findings), sheets.layout(), true));
    }

    static Optional<InstrumentFormat> formatOf(byte[] content) {
        return Set.of(FileMagic.OOXML, FileMagic.OLE2, FileMagic.PDF).contains(FileMagic.valueOf(content))
                        || GamaReader.isGama(content)
                ? Optional.empty()
                : InstrumentFormat.of(content);
    }
}
