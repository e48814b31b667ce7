package standoff.ui.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.chart.Chart;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Format;
import standoff.exhibit.ManualStatement;
import standoff.files.FileProblem;
import standoff.project.Keys;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;

/** The export commands. Each works on the scenario shown. */
public final class ExportViewModel {
    static final String OPEN = "Open";
    static final String REPLACE = "Replace";

    private static final String LAST_FORMAT = "last-format";

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Dialogs dialogs;
    private final Settings settings;

    public ExportViewModel(Workspace workspace, DocumentViewModel document, Dialogs dialogs, Settings settings) {
        this.workspace = workspace;
        this.document = document;
        this.dialogs = dialogs;
        this.settings = settings;
    }

    /** Offers every format, the one used last first. */
    public void export() {
        export(Stream.concat(
                        Arrays.stream(Format.values())
                                .filter(format -> Keys.of(format).equals(settings.text(LAST_FORMAT))),
                        Arrays.stream(Format.values()))
                .distinct()
                .toList());
    }

    public void export(List<Format> formats) {
        exhibit("There is no exhibit yet")
                .ifPresent(exhibit -> write(
                                "Export exhibit",
                                formats,
                                (format, file) -> progress -> format.write(exhibit, file, progress))
                        .ifPresent(format -> settings.put(Map.of(LAST_FORMAT, Keys.of(format)))));
    }

    public void saveChart(Chart chart) {
        write("Save chart", List.of(Format.PNG, Format.SVG), (format, file) -> progress -> {
            format.writeCharts(List.of(chart), file);
            return List.of();
        });
    }

    public void copyStatement() {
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

    /** Asks where, writes in the background and offers to open the file. Gives the format, if a file was written. */
    private Optional<Format> write(
            String title, List<Format> formats, BiFunction<Format, Path, Function<DoubleConsumer, List<String>>> work) {
        List<Dialogs.FileKind> kinds = formats.stream()
                .map(format -> new Dialogs.FileKind(format.description(), List.of(Keys.of(format))))
                .toList();
        String scenario = workspace.inScenario() ? " - " + workspace.project().scenarioName(workspace.scenario()) : "";
        Path file = dialogs.chooseSave(
                        title, document.baseName() + scenario + " - RF exposure." + Keys.of(formats.get(0)), kinds)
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
        Format format = Format.of(file).orElseThrow();
        try {
            return dialogs.await("Writing " + file.getFileName(), work.apply(format, file))
                    .map(warnings -> {
                        dialogs.ask(
                                        file.getFileName() + " is written",
                                        ("It is in " + file.toAbsolutePath().getParent() + "\n\n"
                                                        + String.join("\n", warnings))
                                                .strip(),
                                        OPEN,
                                        Dialogs.CLOSE)
                                .ifPresent(answer -> dialogs.reveal(file));
                        return format;
                    });
        } catch (FileProblem e) {
            dialogs.error("Nothing was exported", e.getMessage());
            return Optional.empty();
        }
    }
}
