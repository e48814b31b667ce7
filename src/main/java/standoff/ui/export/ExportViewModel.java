package standoff.ui.export;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.chart.Chart;
import standoff.exhibit.ClientSummary;
import standoff.exhibit.DraftReason;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Filing;
import standoff.exhibit.Format;
import standoff.exhibit.ManualStatement;
import standoff.exhibit.docx.Template;
import standoff.exhibit.pdf.RareCharacters;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.Detail;
import standoff.project.Keys;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** The export commands. Each works on the scenario shown. */
public final class ExportViewModel {
    static final String OPEN = "Open";
    static final String REPLACE = "Replace";

    static final String EXPORT = "Export";
    static final String CONFIRM = "Confirm…";
    static final String EXPORT_DRAFT = "Export a draft";
    static final String STATE_IT = "State it…";
    static final String DRAFT =
            "What was read has not been confirmed, so the exhibit gives no Pass, no statement of compliance and no signature block.";

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Dialogs dialogs;
    private final ExportChoices choices;
    private final Runnable confirm;

    /** {@code confirm} lets the user confirm what was read, and returns when that is over. */
    public ExportViewModel(
            Workspace workspace, DocumentViewModel document, Dialogs dialogs, Settings settings, Runnable confirm) {
        this.confirm = confirm;
        this.workspace = workspace;
        this.document = document;
        this.dialogs = dialogs;
        this.choices = new ExportChoices(settings);
    }

    /** Offers every format, the one used last first. The export dialog has shown the notes to the author, and whether it is a draft. */
    public void export() {
        exhibit("There is no exhibit yet")
                .ifPresent(exhibit -> export(
                        exhibit,
                        Stream.concat(Stream.of(choices.format()), Arrays.stream(Format.values()))
                                .distinct()
                                .toList(),
                        choices.eachRegulator()));
    }

    /** In the format used last, without the dialog. */
    public void exportAgain() {
        export(List.of(choices.format()));
    }

    /** One file, after any notes to the author. */
    public void export(List<Format> formats) {
        if (exhibit("There is no exhibit yet").isEmpty()
                || !confirmedOrDraft()
                || (formats.stream().anyMatch(Format::isFiled) && !dutyStatedOrDraft())) {
            return;
        }
        exhibit("There is no exhibit yet").ifPresent(exhibit -> {
            List<String> notes = formats.stream().anyMatch(Format::isFiled) ? exhibit.notesToAuthor() : List.of();
            String shown = notes.stream().limit(6).collect(joining("\n"))
                    + (notes.size() > 6 ? "\nThe Findings tab has the rest." : "");
            if (notes.isEmpty()
                    || dialogs.ask("To check before filing", shown, EXPORT).isPresent()) {
                export(exhibit, formats, false);
            }
        });
    }

    /** False if the user gives up. */
    private boolean confirmedOrDraft() {
        while (!workspace.device().confirmed()) {
            Optional<String> answer = dialogs.ask("The exhibit will be a draft", DRAFT, CONFIRM, EXPORT_DRAFT);
            if (!answer.equals(Optional.of(CONFIRM))) {
                return answer.isPresent();
            }
            confirm.run();
        }
        return true;
    }

    /** Empty unless a row's duty must be explained. */
    static String dutyQuestion(Assessment assessment) {
        List<Integer> rows = DraftReason.restingOnDuty(assessment);
        return rows.isEmpty()
                ? ""
                : Texts.shortened(assessment.row(rows.get(0)).name(), 60)
                        + (rows.size() == 1
                                ? " passes only with its duty"
                                : " and " + (rows.size() - 1) + " more pass only with their duty")
                        + ". The exhibit is a draft unless it states what limits that duty.";
    }

    private boolean dutyUnexplained() {
        return DraftReason.of(workspace.assessment(), workspace.project().details())
                .contains(DraftReason.DUTY_UNEXPLAINED);
    }

    /** False if the user gives up. */
    private boolean dutyStatedOrDraft() {
        while (dutyUnexplained()) {
            Optional<String> answer = dialogs.ask(
                    "The exhibit will be a draft", dutyQuestion(workspace.assessment()), STATE_IT, EXPORT_DRAFT);
            if (!answer.equals(Optional.of(STATE_IT))) {
                return answer.isPresent();
            }
            askForDuty();
        }
        return true;
    }

    private void askForDuty() {
        dialogs.askText(Detail.DUTY_REASON.title() + "?", "For the exhibit", "")
                .ifPresent(text -> workspace.change(
                        workspace
                                .project()
                                .withDetails(workspace.project().details().with(Detail.DUTY_REASON, text)),
                        workspace.scenario()));
    }

    private void export(Exhibit exhibit, List<Format> formats, boolean each) {
        choose("Export exhibit", "", formats).ifPresent(file -> {
            Format format = Format.of(file).orElseThrow();
            List<Filing> filings = each ? Filing.forEachRegulator(exhibit, file) : List.of(new Filing(file, exhibit));
            List<Path> files = filings.stream().map(Filing::file).toList();
            if (format == Format.DOCX
                    && choices.template()
                            .filter(template -> files.stream().anyMatch(other -> InputFiles.same(template, other)))
                            .isPresent()) {
                dialogs.error("Nothing was exported", "That file is the lab's template. Choose another name.");
                return;
            }
            List<String> existing = files.stream()
                    .filter(other -> each && Files.exists(other))
                    .map(other -> String.valueOf(other.getFileName()))
                    .toList();
            if (existing.isEmpty()
                    || dialogs.ask(
                                    "Replace " + Texts.list(existing) + "?",
                                    "The export would take their place.",
                                    REPLACE)
                            .isPresent()) {
                choices.setFormat(format);
                write(files, format.isFiled() && FreezeOffer.isDue(exhibit) ? exhibit : null, progress -> {
                    Template template = format == Format.DOCX
                            ? choices.template().map(Template::read).orElse(null)
                            : null;
                    return IntStream.range(0, files.size())
                            .boxed()
                            .flatMap(i -> format
                                    .write(
                                            filings.get(i).exhibit(),
                                            files.get(i),
                                            template,
                                            done -> progress.accept((i + done) / files.size()))
                                    .stream())
                            .distinct()
                            .toList();
                });
            }
        });
    }

    /** For an exhibit that has been filed. */
    public void freeze() {
        exhibit("There is nothing to freeze yet").ifPresent(exhibit -> {
            if (exhibit.isDraft()) {
                dialogs.error(
                        "A draft is not frozen",
                        "The exhibit is a draft, because "
                                + exhibit.draftReasons().get(0).clause() + ".");
            } else {
                new FreezeOffer(workspace, dialogs).freeze(exhibit);
            }
        });
    }

    /** The one page for the client. */
    public void exportSummary() {
        exhibit("There is no summary yet")
                .ifPresent(exhibit -> choose("Export summary", " summary", List.of(Format.PDF))
                        .ifPresent(file ->
                                write(List.of(file), null, progress -> new ClientSummary(exhibit).write(file))));
    }

    public void saveChart(Chart chart) {
        choose("Save chart", "", List.of(Format.PNG, Format.SVG))
                .ifPresent(file -> write(List.of(file), null, progress -> {
                    Format.of(file).orElseThrow().writeCharts(List.of(chart), file);
                    return RareCharacters.warnings(chart.labels().stream());
                }));
    }

    public void copyStatement() {
        if (!workspace.device().confirmed()) {
            dialogs.ask("There is no statement yet", "What was read must be confirmed first.", CONFIRM)
                    .ifPresent(answer -> confirm.run());
            if (!workspace.device().confirmed()) {
                return;
            }
        }
        if (workspace.assessment().shown().passes() && dutyUnexplained()) {
            dialogs.ask("There is no statement yet", dutyQuestion(workspace.assessment()), STATE_IT)
                    .ifPresent(answer -> askForDuty());
            if (dutyUnexplained()) {
                return;
            }
        }
        exhibit("There is no statement yet").map(ManualStatement::of).ifPresent(statements -> {
            if (statements.isEmpty()) {
                dialogs.error(
                        "There is no statement for this device",
                        "It has not passed every chosen rule set, so its manual cannot say that it complies.");
            } else {
                dialogs.copy(String.join("\n\n", statements.values()));
                workspace.say("The statement for the manual is on the clipboard.");
            }
        });
    }

    private Optional<Exhibit> exhibit(String refusal) {
        workspace.commitDrafts();
        try {
            return Optional.of(new Exhibit(workspace.project(), workspace.scenario(), workspace.assessment()));
        } catch (BadValueException e) {
            dialogs.error(refusal, "Mend this first. " + e.getMessage());
            return Optional.empty();
        }
    }

    private Optional<Path> choose(String title, String suffix, List<Format> formats) {
        List<Dialogs.FileKind> kinds = formats.stream()
                .map(format -> new Dialogs.FileKind(format.description(), List.of(Keys.of(format))))
                .toList();
        String scenario = workspace.inScenario() ? " - " + workspace.project().scenarioName(workspace.scenario()) : "";
        Path file = dialogs.chooseSave(
                        title,
                        document.baseName() + scenario + " - RF exposure" + suffix + "." + Keys.of(formats.get(0)),
                        kinds)
                .orElse(null);
        if (file == null
                || (document.cameFrom(file)
                        && dialogs.ask(
                                        "Replace the table that this project was read from?",
                                        file + " would hold the export instead.",
                                        REPLACE)
                                .isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(file);
    }

    /** Writes in the background, and offers to open the files, and to freeze a {@code filed} exhibit. The work gives its warnings. */
    private void write(List<Path> files, @Nullable Exhibit filed, Function<DoubleConsumer, List<String>> work) {
        String names = Texts.list(
                files.stream().map(file -> String.valueOf(file.getFileName())).toList());
        try {
            dialogs.await("Writing " + names, work).ifPresent(warnings -> {
                String heading = names + (files.size() == 1 ? " is written" : " are written");
                String text = ("In " + files.get(0).toAbsolutePath().getParent() + "\n\n" + String.join("\n", warnings))
                        .strip();
                Optional<String> answer = filed == null
                        ? dialogs.ask(heading, text, OPEN, Dialogs.CLOSE)
                        : dialogs.ask(
                                heading, text + "\n\n" + FreezeOffer.WHY, OPEN, FreezeOffer.FREEZE, Dialogs.CLOSE);
                if (answer.equals(Optional.of(OPEN))) {
                    files.forEach(dialogs::reveal);
                    // The offer waits while the exhibit is read.
                    answer = filed == null
                            ? answer
                            : dialogs.ask(heading, FreezeOffer.WHY, FreezeOffer.FREEZE, Dialogs.CLOSE);
                }
                if (filed != null && answer.equals(Optional.of(FreezeOffer.FREEZE))) {
                    new FreezeOffer(workspace, dialogs).freeze(filed);
                }
            });
        } catch (FileProblem e) {
            dialogs.error(files.size() == 1 ? "Nothing was exported" : "Not every file was exported", e.getMessage());
        }
    }
}
