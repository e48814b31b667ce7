package standoff.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import standoff.files.InputFiles;
import standoff.project.Antenna;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.reading.datasheet.Datasheet;
import standoff.reading.source.Documents;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** Reads {@code --antenna "RADIO=NAME"}, where the name is one of the project's antennas, a file, or {@code none}. */
final class AntennaOption {
    private final Set<Radio> given = new HashSet<>();
    private Project project;
    private Device device;

    AntennaOption(Project project, Device device) {
        this.project = project;
        this.device = device;
    }

    Project project() {
        return project;
    }

    Device device() {
        return device;
    }

    /** Whether the option's text gives this file as the datasheet. */
    static boolean names(String text, Path file) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '=')
                .mapToObj(at -> new File(text.substring(at + 1).strip()))
                .anyMatch(named -> named.exists() && InputFiles.same(named.toPath(), file));
    }

    Antenna fit(String text) {
        RadioValue option = RadioValue.of(text, device, "an antenna");
        if (!given.add(option.radio())) {
            throw new BadValueException(Texts.quoted(option.radio().name()) + " is given an antenna twice");
        }
        Antenna antenna = antenna(option.value());
        device = device.withAntenna(option.radio().id(), antenna);
        return antenna;
    }

    private Antenna antenna(String name) {
        Optional<Antenna> own = project.antennaNamed(name);
        if (own.isPresent() || name.equalsIgnoreCase("none")) {
            return own.orElse(Antenna.NONE);
        }
        Path file = Path.of(name);
        if (name.isEmpty() || !Files.exists(file)) {
            throw new BadValueException("there is no such file, and the project has "
                    + (project.antennas().isEmpty()
                            ? "no antennas"
                            : "only "
                                    + Texts.list(project.antennas().stream()
                                            .map(antenna -> Texts.quoted(antenna.name()))
                                            .toList())));
        }
        Antenna read =
                Datasheet.read(Documents.read(file, InputFiles.read(file), null, share -> {}), Datasheet.nameOf(file));
        Antenna antenna = project.antennas().contains(read)
                ? read
                : read.named(project.unusedAntennaName(read.name()), read.type());
        project = project.withAntenna(antenna.name(), antenna);
        return antenna;
    }
}
