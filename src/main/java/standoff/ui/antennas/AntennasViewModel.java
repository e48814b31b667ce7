package standoff.ui.antennas;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.AntennaTrial;
import standoff.assessment.Assessment;
import standoff.assessment.GainLimit;
import standoff.assessment.ManualGain;
import standoff.chart.AntennaChart;
import standoff.chart.Chart;
import standoff.chart.Palette;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Scenario;
import standoff.reading.datasheet.Datasheet;
import standoff.reading.source.Documents;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** The project's antennas, each tried on one radio of the device shown. */
public final class AntennasViewModel {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Radio radio;
    private List<AntennaTrial> trials = List.of();
    private List<GainLimit> allowed = List.of();

    public AntennasViewModel(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** Starts on the selected row's radio. */
    public void start() {
        workspace.commitDrafts();
        listeners.clear();
        radio = workspace.selectedRows().stream()
                .findFirst()
                .map(row -> workspace.device().rows().get(row).radio())
                .or(() -> ManualGain.usualRadio(workspace.assessment()))
                .orElse(null);
        compare();
    }

    void follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    List<Radio> radios() {
        return workspace.assessment().index().radios();
    }

    Optional<Radio> radio() {
        return Optional.ofNullable(radio);
    }

    void choose(Radio other) {
        radio = other;
        compare();
    }

    /** One for each of the project's antennas. A radio that is switched off is tried as if it were on. */
    List<AntennaTrial> trials() {
        return trials;
    }

    private void compare() {
        Radio tried = radio;
        trials = List.of();
        allowed = List.of();
        if (tried != null) {
            Assessment on = workspace.assessment().after(workspace.device().withRadioOn(tried.id(), true));
            List<Antenna> antennas = workspace.project().antennas();
            dialogs.await(
                            "Comparing the antennas",
                            progress ->
                                    Map.entry(AntennaTrial.of(on, tried, antennas), AntennaTrial.allowed(on, tried)))
                    .ifPresent(found -> {
                        trials = found.getKey();
                        allowed = found.getValue();
                    });
        }
        listeners.forEach(Runnable::run);
    }

    Chart chart(Palette palette, int chosen) {
        return new AntennaChart(trials, allowed, palette).chart(chosen);
    }

    /** The antenna that the radio has in the device shown. */
    Optional<Antenna> fitted() {
        return radio().flatMap(workspace.device()::antennaOf);
    }

    String state() {
        return radio().map(each -> "In "
                        + (workspace.inScenario()
                                ? Texts.quoted(workspace.project().scenarioName(workspace.scenario()))
                                : "the baseline")
                        + " it has " + fitted().map(Antenna::name).orElse("its typed gains") + ".")
                .orElse("The table has no radio yet.");
    }

    void importFiles() {
        importFiles(dialogs.chooseSeveral(
                "Antennas' datasheets", List.of(new Dialogs.FileKind("Tables and datasheets", Documents.EXTENSIONS))));
    }

    void importFiles(List<Path> files) {
        for (Path file : files) {
            take(progress -> Datasheet.read(
                    Documents.read(file, InputFiles.read(file), null, progress), Datasheet.nameOf(file)));
        }
    }

    /** Takes the files only if every one is a datasheet, and says whether they are. */
    public boolean addIfDatasheets(List<Path> files) {
        try {
            List<Antenna> read = dialogs.await(
                            "Reading the files",
                            progress -> files.stream()
                                    .map(file -> Datasheet.recognise(
                                            Documents.read(file, InputFiles.read(file), null, progress),
                                            Datasheet.nameOf(file)))
                                    .takeWhile(Optional::isPresent)
                                    .map(Optional::orElseThrow)
                                    .toList())
                    .orElse(List.of());
            if (read.size() == files.size()) {
                read.forEach(this::add);
            }
            return read.size() == files.size();
        } catch (FileProblem e) {
            return false;
        }
    }

    void paste() {
        String text = dialogs.clipboard();
        String html = dialogs.clipboardHtml();
        take(progress -> Datasheet.read(Documents.ofText(text, html, "The clipboard"), "Antenna"));
    }

    private void take(Function<DoubleConsumer, Antenna> source) {
        try {
            dialogs.await("Reading the datasheet", source).ifPresent(this::add);
        } catch (FileProblem | BadValueException e) {
            dialogs.error("The antenna could not be read", String.valueOf(e.getMessage()));
        }
    }

    /** Another of the same name stays as it is. */
    public void add(Antenna antenna) {
        if (!workspace.project().antennas().contains(antenna)) {
            Antenna named = antenna.named(workspace.project().unusedAntennaName(antenna.name()), antenna.type());
            replace(named, named);
        }
    }

    /** The table of peaks as the form shows it. */
    static String table(Antenna antenna) {
        return "Frequency (MHz)\tPeak gain (dBi)\n"
                + antenna.peaks().stream()
                        .map(peak ->
                                FrequencyRange.ofMhz(
                                                        peak.frequency().lowMhz(),
                                                        peak.frequency().highMhz())
                                                .cellText() + "\t" + Figures.plain(peak.dbi()) + "\n")
                        .collect(joining());
    }

    /** Puts what the form holds in the place of {@code old}, or adds it in the place of none. Gives what is wrong with it instead, if anything is. */
    Optional<String> save(Antenna old, String name, String type, String loss, String table) {
        String label = Texts.label(name);
        Cell cable = Column.LOSS.cell(loss);
        if (label.isEmpty()
                || label.equalsIgnoreCase("none")
                || workspace
                        .project()
                        .antennaNamed(label)
                        .filter(other -> !other.equals(old))
                        .isPresent()) {
            return Optional.of("Give a part number that no other antenna has.");
        }
        if (cable.bad()) {
            return Optional.of("Cable loss: " + Column.LOSS.explain(cable));
        }
        try {
            Antenna read = Datasheet.read(Documents.ofText(table, "", "The table"), label);
            Antenna antenna = new Antenna(
                    label,
                    Texts.label(type),
                    read.peaks(),
                    cable.value() instanceof Decibels db ? db.db() : read.lossDb());
            replace(old.equals(Antenna.NONE) ? antenna : old, antenna);
            return Optional.empty();
        } catch (FileProblem | BadValueException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    void delete(Antenna antenna) {
        Project project = workspace.project();
        List<String> users = IntStream.range(
                        Project.BASELINE, project.scenarios().size())
                .filter(i -> project.device(i).antennas().containsValue(antenna))
                .mapToObj(i -> Texts.quoted(project.scenarioName(i)))
                .toList();
        if (users.isEmpty()
                || dialogs.ask(
                                "Delete " + antenna + "?",
                                "It is in use in " + Texts.list(users) + ", where the typed gains would come back.",
                                "Delete")
                        .isPresent()) {
            replace(antenna, Antenna.NONE);
        }
    }

    private void replace(Antenna old, Antenna antenna) {
        workspace.change(workspace.project().withAntenna(old.name(), antenna), workspace.scenario());
        compare();
    }

    /** {@link Antenna#NONE} brings the typed gains back. */
    void fit(Antenna antenna) {
        radio().ifPresent(each -> workspace.edit(device -> device.withAntenna(each.id(), antenna)));
        compare();
    }

    /** Adds a scenario named after the antenna, and shows it. */
    void makeScenario(AntennaTrial trial) {
        Project project = workspace.project();
        Scenario scenario =
                Scenario.between(project.unusedName(trial.antenna().name()), project.baseline(), trial.device());
        workspace.change(
                project.withScenarios(Stream.concat(project.scenarios().stream(), Stream.of(scenario))
                        .toList()),
                project.scenarios().size());
    }
}
