package org.obrazac.engine.run;

import java.util.List;
import java.util.stream.Collectors;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Layout;
import org.obrazac.table.evidence.Block;
import org.obrazac.table.evidence.Interpretation;
import org.obrazac.table.evidence.Match;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TableMessages;

/**
 * The likeliest reading of the tables that their headings left unclear.
 *
 * @param proved whether the measurements' own controls confirm it and no rival stands, so that it needs no one's consent
 */
public record Proposal(List<Part> parts, boolean proved) {
    /** Blocks with the same headings, and how they are read. */
    public record Part(List<Block> blocks, Interpretation reading) {
        private Message told(MessageKey key) {
            List<Text> evidence =
                    reading.matches().stream().map(Match::evidence).toList();
            return Message.of(key, reading.type().title(), (Text)
                    language -> evidence.stream().map(each -> each.in(language)).collect(Collectors.joining("; ")));
        }
    }

    public List<Layout.TablePlace> places() {
        return parts.stream()
                .flatMap(part -> part.blocks().stream().map(part.reading()::placeAt))
                .toList();
    }

    /** One for each part, with its evidence in plain words: a note where it is proved, and else a stop. */
    public List<Finding> findings() {
        return parts.stream()
                .map(part -> new Finding(
                        proved ? Finding.Severity.NOTE : Finding.Severity.REFUSAL,
                        part.told(proved ? TableMessages.READING_PROVED : TableMessages.READING_PROPOSED),
                        part.blocks().get(0).ref()))
                .toList();
    }

    /** Each part with its evidence, as it is told beside a layout that was written from it. */
    public List<Text> described() {
        return parts.stream()
                .<Text>map(part -> language -> part.blocks().get(0).ref().in(language) + ": "
                        + part.told(TableMessages.READING_DESCRIBED).in(language))
                .toList();
    }
}
