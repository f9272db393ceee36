package org.obrazac.signature.check;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.MessageKey;

/**
 * A signature or a document time stamp, held against the file's bytes. Whom to trust is no concern here.
 *
 * @param fault null if it is intact
 * @param signature null for a document time stamp, and where it cannot be read
 * @param stamp the signature's intact time stamp, or the document time stamp itself
 * @param claimed the time by the signer's own clock
 */
record SealedRange(
        String field,
        boolean isDocumentStamp,
        @Nullable MessageKey fault,
        @Nullable CmsEnvelope signature,
        @Nullable TimeStamp stamp,
        @Nullable Instant claimed) {}
