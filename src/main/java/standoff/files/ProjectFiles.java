package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import standoff.project.Column;
import standoff.project.Project;

/**
 * The {@code .standoff} file: indented JSON with a format version. Only a frozen revision has results. {@link ProjectWriter} and
 * {@link ProjectReader} spell out every field's name, so the model can change without changing the file.
 */
public final class ProjectFiles {
    public static final String EXTENSION = "standoff";

    static final String FORMAT = "standoff-project";
    static final int VERSION = 3;

    private ProjectFiles() {}

    /** By its extension, or by its first character when it has another. */
    public static boolean isProject(Path file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 64), UTF_8);
        return InputFiles.extension(file).equals(EXTENSION) || start.matches("(?s)\\uFEFF?\\s*\\{\\s*\".*");
    }

    public static Project open(Path file) {
        return read(InputFiles.read(file), file.toString());
    }

    /** Reads a project; {@code source} names it in messages. */
    public static Project read(byte[] bytes, String source) {
        JsonNode root = JsonNode.parse(bytes, source);
        if (!root.isObject()
                || !root.get("format").present()
                || !root.get("format").text().equals(FORMAT)) {
            throw new FileProblem(source
                    + " is not a Standoff project. If it is a table, give it the extension of its kind, such as .csv.");
        }
        int version = root.get("version").integer();
        if (version > VERSION) {
            throw new FileProblem(
                    source + " was saved by a newer Standoff (format version " + version + "; this one reads up to "
                            + VERSION + "). Install the newer Standoff to open it. The file is unchanged.");
        }
        if (version < 1) {
            throw root.get("version").problem("there is no format version " + version);
        }
        return root.map(ProjectReader::read).withMeasurementsBound();
    }

    public static byte[] bytes(Project project) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            JsonWriter.write(out, json -> new ProjectWriter(json).write(project));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Gives the bytes written. */
    public static byte[] save(Project project, Path file) {
        byte[] bytes = bytes(project);
        if (bytes.length > InputFiles.MOST_BYTES) {
            throw new FileProblem(
                    file
                            + " would be over the limit of 50 MB, and could not be opened again. Delete photographs, revisions, scenarios or rows first.");
        }
        SafeFiles.write(file, out -> out.write(bytes));
        return bytes;
    }

    static String key(Column column) {
        return switch (column) {
            case RADIO -> "radio";
            case MODE -> "mode";
            case FREQUENCY -> "frequency";
            case POWER -> "power";
            case TOLERANCE -> "tolerance";
            case MEASURED -> "measured";
            case GAIN -> "gain";
            case CHAINS -> "chains";
            case LOSS -> "cableLoss";
            case DUTY -> "duty";
            case DISTANCE -> "distance";
            case CAP -> "cap";
            case KIND -> "kind";
            case MARKETS -> "markets";
            case PAIRS -> "pairs";
            case DIAMETER -> "diameter";
            case SAR_1G -> "sar1g";
            case SAR_10G -> "sar10g";
            case MEASURED_DENSITY -> "measuredDensity";
            case MEASURED_E -> "measuredE";
            case MEASURED_H -> "measuredH";
        };
    }
}
