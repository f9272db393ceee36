package org.obrazac.job;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.WordedFindings;
import org.obrazac.engine.run.Engine;
import org.obrazac.engine.run.Proposal;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.job.files.FileNames;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.job.settings.LayoutFolder;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.account.Account;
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

/** Drafts or proposes a layout for a workbook, and saves one in the user's folder. */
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

    /**
     * Saves the reading that is proposed for a workbook, if one is. It becomes a layout of the unclear tables alone, beside those that
     * are saved already, so every other table is read as before.
     *
     * @throws Problem if the workbook's headings would not bring that reading back; nothing is saved then
     */
    void accept(Protocol.Input source) throws Problem {
        InputFile file = openAsForJob(source);
        Computation proposed = asProposed(file).orElse(null);
        if (proposed == null) {
            return;
        }
        LayoutFolder folder = options.savedLayouts();
        Layout layout;
        Layout remembered;
        try {
            layout = SavedLayouts.withHeadings(
                    file.book(), new Layout(proposed.choices().assumed(), true));
            remembered = folder.forBookWith(file.book(), layout).orElse(null);
        } catch (Problem unfit) {
            throw new Problem(unfit, ServerMessages.SERVER_READING_NOT_KEPT);
        }
        Computation again = Computation.run(file.book(), Forms.ALL, options.choices(remembered, null));
        if (again.findings().refused() || !again.figures().equals(proposed.figures())) {
            throw new Problem(ServerMessages.SERVER_READING_NOT_KEPT);
        }
        folder.save(FileNames.stem(source.name()), layout);
    }

    /** What would be read as what, if the reading that is proposed for a workbook were accepted. */
    Optional<Account> proposedAccount(Protocol.Input source) throws Problem {
        return asProposed(openAsForJob(source)).map(Computation::account);
    }

    private InputFile openAsForJob(Protocol.Input source) throws Problem {
        return InputFile.open(
                source.content(),
                new InputFile.Request(options.layout != null, options.language, options.angles, null, options.layers));
    }

    /** Empty where no reading waits for consent. */
    private Optional<Computation> asProposed(InputFile file) throws Problem {
        Choices choices = options.choices(
                options.layoutFor(file.book(), new ArrayList<>()).orElse(null), null);
        return new Engine(Forms.ALL, choices)
                .propose(file)
                .filter(proposal -> !proposal.proved())
                .map(proposal -> Computation.run(file.book(), Forms.ALL, choices.assuming(proposal.places())));
    }

    /** What the user starts from when pointing tables out: the saved layouts that apply or else a draft, with the likeliest reading. */
    Map<String, Object> startFor(InputFile file) throws Problem {
        Layout applied = options.layoutFor(file.book(), new ArrayList<>()).orElse(null);
        Choices choices = options.choices(applied, null);
        List<Layout.TablePlace> likeliest = new Engine(Forms.ALL, choices)
                .propose(file)
                .map(Proposal::places)
                .orElse(List.of());
        return applied == null
                ? Computation.draftLayout(file.book(), Forms.ALL, choices.assuming(likeliest))
                : LayoutJson.write(new Layout(Stream.concat(applied.tables().stream(), likeliest.stream())
                        .toList()));
    }

    private Map<String, Object> draftFor(Book book) {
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
                .map(SavedLayouts.Applied::layout)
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
