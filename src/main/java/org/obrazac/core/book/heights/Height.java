package org.obrazac.core.book.heights;

import java.math.BigDecimal;
import org.obrazac.core.book.Source;

/** A point's height in metres, with where it is given or the reading that it was carried by. */
public record Height(BigDecimal value, Source source, boolean computed) {}
