package org.obrazac.job;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.WordedFindings;
import org.obrazac.engine.run.Engine;
import org.obrazac.engine.run.Proposal;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.job.settings.LayoutFolder;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.layout.LayoutDraft;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.table.layout.SavedLayouts;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ServerMessages;
import org.obrazac.text.messages.TableMessages;

/** Drafts a layout for a workbook, and saves one in the user's folder. */
final class LayoutJobs {
    private final Options options;

    LayoutJobs(Options options) {
        this.options = options;
    }

    /** Its JSON is the draft itself. */
    JobOutput draft(Protocol.Input source) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            Map<String, Object> draft = draftFor(
                    InputFile.open(source.content(), options.forLayouts()).book());
            return output(
                    draft,
                    TableMessages.LAYOUT_DRAFTED,
                    LayoutDraft.isDecided(draft)
                            ? List.of()
                            : List.of(Message.of(TableMessages.LAYOUT_DRAFTED_UNDECIDED)));
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        }
    }

    /** Its JSON is the layout, which is complete: it has the tables that were recognised too. */
    JobOutput propose(Protocol.Input source) {
        try {
            InputFile file = InputFile.open(source.content(), options.forLayouts());
            Choices choices = options.choices(null, null);
            Optional<Proposal> proposal = new Engine(Forms.ALL, choices).propose(file);
            Choices assumed = choices.assuming(proposal.map(Proposal::places).orElse(List.of()));
            Map<String, Object> layout = Computation.draftLayout(file.book(), Forms.ALL, assumed);
            Computation trial = Computation.run(file.book(), Forms.ALL, assumed);
            if (trial.findings().refused() || !LayoutDraft.isDecided(layout)) {
                return JobOutput.refused(new Problem(TableMessages.NOTHING_TO_PROPOSE), trial.language());
            }
            return output(
                    layout,
                    TableMessages.LAYOUT_PROPOSED,
                    proposal.map(Proposal::described).orElse(List.of()),
                    trial.language());
        } catch (Problem problem) {
            return JobOutput.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }

    Map<String, Object> draftFor(Book book) {
        return Computation.draftLayout(book, Forms.ALL, options.choices(null, null));
    }

    /** The options' layout, or else the draft, with this workbook's headings. One that cannot read it is not saved. */
    JobOutput save(Protocol.Input source) {
        try {
            InputFile file = InputFile.open(source.content(), options.forLayouts());
            Layout given = options.layout == null ? LayoutJson.read(draftFor(file.book())) : options.layout.make();
            Layout layout = SavedLayouts.withHeadings(file.book(), given);
            Computation trial = new Engine(Forms.ALL, options.choices(layout, null)).compute(file);
            return trial.findings().refused()
                    ? new JobOutput(new Result(trial, List.of(), List.of()))
                    : output(LayoutJson.write(layout), TableMessages.LAYOUT_SAVED, List.of());
        } catch (Problem problem) {
            return JobOutput.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }

    /** A saved layout reads each table to its end. Where the user has pointed at another last row, that must not be lost unseen. */
    void requireSameEnds(InputFile file) throws Problem {
        if (options.layout == null) {
            return;
        }
        Layout pointed = options.layout.make();
        if (pointed.tables().stream().allMatch(table -> table.lastRow() == null)) {
            return;
        }
        Layout asSaved = SavedLayouts.choose(file.book(), Map.of("", SavedLayouts.withHeadings(file.book(), pointed)))
                .map(Map.Entry::getValue)
                .orElse(pointed);
        List<String> lost = new ArrayList<>(rangesBy(pointed, file));
        lost.removeAll(rangesBy(asSaved, file));
        if (!lost.isEmpty()) {
            throw new Problem(ServerMessages.SERVER_LAYOUT_RUNS_ON, lost.get(0));
        }
    }

    private List<String> rangesBy(Layout layout, InputFile file) throws Problem {
        return new Engine(Forms.ALL, options.choices(layout, null))
                .compute(file).account().tables().stream()
                        .map(table -> table.sheet() + "!" + table.range())
                        .toList();
    }

    private JobOutput output(Map<String, Object> layout, MessageKey verdict, List<Text> remarks) {
        return output(layout, verdict, remarks, options.languageOr(Language.ENGLISH));
    }

    private static JobOutput output(
            Map<String, Object> layout, MessageKey verdict, List<Text> remarks, Language language) {
        String json = Json.write(layout);
        OutputFiles outputs = new OutputFiles();
        outputs.add(LayoutFolder.SUFFIX, json.getBytes(StandardCharsets.UTF_8));
        Result result = new Result(new WordedFindings(language), List.of(), remarks);
        return new JobOutput(result.worded(Message.of(verdict), json), outputs);
    }
}
