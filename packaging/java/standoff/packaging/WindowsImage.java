package standoff.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import standoff.files.Version;

/** Finishes jpackage's Windows image, and packs it as a .zip that runs from any folder. */
final class WindowsImage {
    private WindowsImage() {}

    static void finish(Path image) throws IOException {
        // A console prefers .com to .exe, so that the command standoff is the launcher that has a console.
        Build.copy(image.resolve("standoff-cli.exe"), image.resolve("Standoff.com"));
        Build.copy(image.resolve("app/standoff-cli.cfg"), image.resolve("app/Standoff.com.cfg"));
        Path packed = Build.DIST.resolve("Standoff-" + Version.number() + "-windows.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
            for (Path file : Build.under(image)) {
                if (Files.isRegularFile(file)) {
                    // A read-only file would stand in the way of an upgrade.
                    Files.setAttribute(file, "dos:readonly", false);
                    zip.putNextEntry(new ZipEntry(
                            image.getParent().relativize(file).toString().replace('\\', '/')));
                    Files.copy(file, zip);
                }
            }
        }
    }
}
