package standoff.packaging;

import static standoff.packaging.Build.PACKAGING;
import static standoff.packaging.Build.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import standoff.files.Version;

/**
 * Finishes jpackage's Linux image and wraps it as a .deb. dpkg-deb does the wrapping, so that the package owns its menu
 * entry and file type: jpackage's own registers them by a script, which fails on a system without a desktop.
 */
final class DebianPackage {
    private static final Path ROOT = Build.WORK.resolve("deb");

    private DebianPackage() {}

    static void build(Path image) throws IOException, InterruptedException {
        Path app = image.resolve("lib/app");
        run(
                "chmod",
                "755",
                Build.copy(PACKAGING.resolve("linux/standoff"), image.resolve("bin/standoff")),
                Build.copy(PACKAGING.resolve("linux/make-archive"), app.resolve("make-archive")));
        Build.copy(PACKAGING.resolve("java-options"), app.resolve("java-options"));
        Files.deleteIfExists(image.resolve("lib/libapplauncher.so"));
        Files.deleteIfExists(app.resolve("standoff.cfg"));

        run(
                "strip",
                "--strip-unneeded",
                Build.under(image.resolve("lib/runtime")).stream()
                        .filter(file -> file.toString().matches(".*(\\.so|/bin/\\w+|/jexec|/jspawnhelper)"))
                        .toList());

        Build.copyTree(PACKAGING.resolve("linux/deb"), ROOT);
        Build.copyTree(image, ROOT.resolve("opt/standoff"));
        // It is the manual's own, since an entry in Debian's form needs its author's address.
        run("gzip", "-9n", Build.copy(Path.of("docs/changelog.md"), ROOT.resolve("usr/share/doc/standoff/changelog")));
        Build.copy(
                Build.ICONS.resolve("standoff.svg"),
                ROOT.resolve("usr/share/icons/hicolor/scalable/apps/standoff.svg"));
        for (int size : List.of(16, 32, 48, 256)) {
            Build.copy(
                    Build.ICONS.resolve("standoff-" + size + ".png"),
                    ROOT.resolve("usr/share/icons/hicolor/" + size + "x" + size + "/apps/standoff.png"));
        }
        Files.createSymbolicLink(
                Files.createDirectories(ROOT.resolve("usr/bin")).resolve("standoff"),
                Path.of("/opt/standoff/bin/standoff"));

        // After the copy, since the package makes its own archive where it is installed.
        run(app.resolve("make-archive"));

        String architecture = run("dpkg", "--print-architecture");
        Path control = ROOT.resolve("DEBIAN/control");
        Files.writeString(
                control,
                Files.readString(control)
                        .replace("@VERSION@", Version.number())
                        .replace("@ARCHITECTURE@", architecture)
                        .replace("@LIBC@", run("getconf", "GNU_LIBC_VERSION").replaceAll("[^\\d.]", ""))
                        .replace("@SIZE@", run("du", "-sk", ROOT).replaceAll("\\s.*", "")));
        run("chmod", "-R", "u+w,go=u-w", ROOT);
        run("chmod", "755", ROOT.resolve("DEBIAN/postinst"), ROOT.resolve("DEBIAN/prerm"));
        run(
                "dpkg-deb",
                "--root-owner-group",
                "-Zxz",
                "-z2",
                "--build",
                ROOT,
                Build.DIST.resolve("standoff_" + Version.number() + "_" + architecture + ".deb"));
    }
}
