package org.obrazac.protocol;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Listing;
import org.obrazac.report.Report;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Release;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;

/** A made-up protocol. Setting it while a workbook is still being read loads and compiles the code that the real one will need. */
final class Rehearsal {
    private Rehearsal() {}

    /** @param rows of its one table */
    static Protocol protocol(String template, int rows) {
        Text word = Message.of(ProtocolMessages.PROTOCOL_VALUE);
        List<Listing.Entry> entries = IntStream.range(0, rows)
                .mapToObj(row ->
                        Listing.Entry.of("P" + row, BigDecimal.valueOf(row, 2), BigDecimal.valueOf(-row, 2), word))
                .toList();
        Listing listing = new Listing(
                word, List.of(word, word, word, word), entries, "coordinates", List.of("point", "y", "x", "source"));
        Sketch.Spot from = new Sketch.Spot(0, 0);
        Sketch.Spot to = new Sketch.Spot(30, 40);
        Sketch sketch = new Sketch(
                        List.of(Sketch.Shape.line(List.of(from, to), Sketch.Pen.THIN)),
                        List.of(new Sketch.Mark(from, "1", Sketch.Symbol.DOT)),
                        List.of())
                .withSides(List.of(new Sketch.Side(from, to, 50)));
        JobSketch.Data views =
                new JobSketch.Data(List.of(new JobSketch.View(sketch, 1, false)), 1, List.of(), true, List.of());
        Report report = new Report(
                Language.ENGLISH,
                true,
                true,
                List.of(),
                0,
                word,
                List.of(),
                List.of(new Headline(word, new Cited(BigDecimal.ONE, "/a"), word)),
                List.of(new Control(Control.Kind.ARITHMETIC, word, word, word, true)),
                List.of(),
                List.of(new Section(JobSketch.TEMPLATE, views), new Section("coordinates", Map.of("listing", listing))),
                0,
                false);
        return new Protocol(
                Protocol.FORMAT,
                template,
                report,
                new Protocol.Input("", new byte[0]),
                Protocol.Signing.NONE,
                false,
                Release.version(),
                ZonedDateTime.now(ZoneOffset.UTC));
    }
}
