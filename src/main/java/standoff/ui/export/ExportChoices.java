package standoff.ui.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.Format;
import standoff.project.Keys;
import standoff.ui.session.Settings;

/** How exhibits are written. These belong to the lab and not to a project, so they are remembered from job to job. */
record ExportChoices(Settings settings) {
    private static final String FORMAT = "last-format";
    private static final String TEMPLATE = "lab.template";
    private static final String EACH = "each-regulator";

    Format format() {
        return Arrays.stream(Format.values())
                .filter(format -> Keys.of(format).equals(settings.text(FORMAT)))
                .findFirst()
                .orElse(Format.PDF);
    }

    void setFormat(Format format) {
        settings.put(Map.of(FORMAT, Keys.of(format)));
    }

    Optional<Path> template() {
        return settings.path(TEMPLATE);
    }

    void setTemplate(@Nullable Path file) {
        settings.put(Map.of(TEMPLATE, file == null ? "" : file.toAbsolutePath().toString()));
    }

    boolean eachRegulator() {
        return settings.text(EACH).equals("true");
    }

    void setEachRegulator(boolean each) {
        settings.put(Map.of(EACH, Boolean.toString(each)));
    }
}
