package org.obrazac.input;

import java.io.IOException;
import java.util.Optional;
import org.obrazac.text.Problem;

/** Reads one file format. */
interface FormatReader {
    /** Empty where the content is not in this format; a file that is, and cannot be used, is a {@link Problem}. */
    Optional<InputFile> read(byte[] content) throws Problem, IOException;
}
