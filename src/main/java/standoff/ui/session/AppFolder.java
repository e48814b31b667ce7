package standoff.ui.session;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The system's usual place for an application's data. The property {@code standoff.home} overrides it. */
public final class AppFolder {
    private AppFolder() {}

    public static Path path() {
        String override = System.getProperty("standoff.home");
        if (override != null) {
            return Path.of(override);
        }
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return fromEnvironment("APPDATA")
                    .orElse(home.resolve("AppData/Roaming"))
                    .resolve("Standoff");
        }
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/Standoff");
        }
        return fromEnvironment("XDG_DATA_HOME")
                .orElse(fromEnvironment("HOME").orElse(home).resolve(".local/share"))
                .resolve("standoff");
    }

    private static Optional<Path> fromEnvironment(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
