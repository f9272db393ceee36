package org.obrazac.forms.fronts;

import java.util.List;
import org.obrazac.report.Listing;
import org.obrazac.text.Text;

/** What the template {@code listings} sees. */
record Listings(Text title, List<Text> remarks, List<Listing> listings) {}
