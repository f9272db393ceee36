package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.VerifyMessages;

/** Opens a PDF and its streams. */
public final class Pdfs {
    private static final int LARGEST_STREAM = 256 << 20;

    private Pdfs() {}

    /** The reader holds only memory, and need not be closed. */
    public static PdfReader open(byte[] pdf) throws Problem {
        try {
            PdfReader reader = new PdfReader(pdf);
            if (reader.isEncrypted()) {
                throw new IOException("encrypted");
            }
            return reader;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new Problem(e, VerifyMessages.PDF_UNREADABLE, Technical.of(e));
        }
    }

    /** A stream's content. It must be plain or deflated, as ours are. */
    public static byte[] content(@Nullable PdfObject object) throws IOException {
        if (!(PdfReader.getPdfObject(object) instanceof PRStream stream)) {
            throw new IOException("a stream is missing");
        }
        byte[] raw = PdfReader.getStreamBytesRaw(stream);
        PdfObject filter = stream.getDirectObject(PdfName.FILTER);
        if (filter == null) {
            return raw;
        }
        if (!PdfName.FLATEDECODE.equals(filter) || stream.contains(PdfName.DECODEPARMS)) {
            throw new IOException("filter " + filter);
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(raw))) {
            byte[] content = in.readNBytes(LARGEST_STREAM);
            if (in.read() >= 0) {
                throw new IOException("a stream is larger than 256 MiB");
            }
            return content;
        }
    }

    /** The dictionaries in an array, which may be absent. */
    public static List<PdfDictionary> dictionaries(@Nullable PdfArray array) {
        return array == null
                ? List.of()
                : IntStream.range(0, array.size())
                        .mapToObj(array::getAsDict)
                        .filter(Objects::nonNull)
                        .toList();
    }

    static Rectangle2D rectangle(PdfArray corners) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                corners.getAsNumber(0).doubleValue(),
                corners.getAsNumber(1).doubleValue(),
                corners.getAsNumber(2).doubleValue(),
                corners.getAsNumber(3).doubleValue());
        return box;
    }
}
