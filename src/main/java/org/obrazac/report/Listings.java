package org.obrazac.report;

import java.util.List;
import org.obrazac.text.Text;

/** A section that is a few remarks and listings, which the template {@code listings} lays out. */
public record Listings(Text title, List<Text> remarks, List<Listing> listings) {}
