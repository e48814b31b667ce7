package standoff.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import standoff.project.Antenna;
import standoff.project.Device;
import standoff.project.ModuleId;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Source;
import standoff.units.Texts;

/** A file of the library: a module, or with no rows an antenna. */
public record LibraryEntry(Path file, Project project) {
    public boolean isAntenna() {
        return project.baseline().rows().isEmpty();
    }

    public String name() {
        String name = isAntenna()
                ? String.join(
                        ", ", project.antennas().stream().map(Antenna::name).toList())
                : project.details().deviceName();
        return name.isEmpty() ? InputFiles.baseName(file) : name;
    }

    /** Its numbers and what it holds, in a line. */
    public String description() {
        if (isAntenna()) {
            return line(Stream.concat(
                    Stream.of("Antenna"), project.antennas().stream().map(Antenna::type)));
        }
        Device device = project.baseline();
        return line(Stream.concat(
                modules()
                        .flatMap(id -> Stream.of(
                                id.fccId().isEmpty() ? "" : "FCC ID " + id.fccId(),
                                id.icNumber().isEmpty() ? "" : "IC " + id.icNumber())),
                Stream.of(
                        Texts.list(new RadioIndex(device.rows())
                                .radios().stream().map(Radio::name).toList()),
                        Texts.count(device.rows().size(), "row"),
                        device.confirmed() ? "" : "unconfirmed")));
    }

    private Stream<ModuleId> modules() {
        return Stream.concat(
                Stream.of(ModuleId.of(project.details())),
                project.baseline().sources().stream().map(Source::module));
    }

    private static String line(Stream<String> parts) {
        return String.join(
                " · ", parts.filter(part -> !part.isEmpty()).distinct().toList());
    }

    /** Whether each word is in its names or its numbers, whatever their letter case and punctuation. */
    public boolean matches(String query) {
        String text = bare(name()
                + InputFiles.baseName(file)
                + description()
                + line(modules().map(ModuleId::name)));
        return Arrays.stream(query.split("\\s+", -1)).allMatch(word -> text.contains(bare(word)));
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    @Override
    public String toString() {
        return name() + ", " + description();
    }
}
