package standoff.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import standoff.project.Project;

/** A folder of project files, each a module or an antenna. It has no index, so several people can save to it at once. */
public record Library(Path folder) {
    private static final int LONGEST_NAME = 80;

    /** What the folder holds, and a sentence for each file that cannot be read. */
    public record Listing(List<LibraryEntry> entries, List<String> problems) {}

    public Listing list(DoubleConsumer progress) {
        List<LibraryEntry> entries = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        List<Path> files;
        try {
            files = files();
        } catch (FileProblem e) {
            return new Listing(List.of(), List.of(e.getMessage()));
        }
        for (Path file : files) {
            progress.accept((double) (entries.size() + problems.size()) / files.size());
            try {
                Project project = ProjectFiles.read(InputFiles.read(file), String.valueOf(file.getFileName()));
                if (project.baseline().rows().isEmpty() && project.antennas().isEmpty()) {
                    problems.add(file.getFileName() + " has no rows and no antenna.");
                } else {
                    entries.add(new LibraryEntry(file, project));
                }
            } catch (FileProblem e) {
                problems.add(e.getMessage());
            }
        }
        entries.sort(Comparator.comparing(LibraryEntry::isAntenna)
                .thenComparing(LibraryEntry::name, String.CASE_INSENSITIVE_ORDER));
        return new Listing(entries, problems);
    }

    private List<Path> files() {
        if (!Files.isDirectory(folder)) {
            throw new FileProblem(
                    "The library's folder " + folder + " is not there. Connect its drive, or choose another folder.");
        }
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
            all.forEach(files::add);
        } catch (IOException e) {
            throw FileProblem.reading(folder, e);
        } catch (DirectoryIteratorException e) {
            throw FileProblem.reading(folder, Objects.requireNonNull(e.getCause()));
        }
        return files.stream()
                .filter(file -> InputFiles.extension(file).equals(ProjectFiles.EXTENSION)
                        && !String.valueOf(file.getFileName()).startsWith(".")
                        && Files.isRegularFile(file))
                .sorted()
                .toList();
    }

    /** Saves to a new file, and never over one that is there. */
    public Path add(String name, Project project) {
        List<String> taken = files().stream()
                .map(file -> InputFiles.baseName(file).toLowerCase(Locale.ROOT))
                .toList();
        for (int n = 1; ; n++) {
            String base = safeName(name) + (n == 1 ? "" : " (" + n + ")");
            Path file = folder.resolve(base + "." + ProjectFiles.EXTENSION);
            // The drive may be read by a system that does not tell letter cases apart.
            if (!taken.contains(base.toLowerCase(Locale.ROOT)) && claim(file)) {
                try {
                    ProjectFiles.save(project, file);
                    return file;
                } catch (FileProblem e) {
                    var unused = file.toFile().delete();
                    throw e;
                }
            }
        }
    }

    /** Of two people who save one name at once, only one creates the file. */
    private static boolean claim(Path file) {
        try {
            Files.createFile(file);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException e) {
            throw FileProblem.writing(file, e);
        }
    }

    /** One that every system and locale can hold. The name itself is kept inside the file. */
    private static String safeName(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9 _+()-]+", "-");
        String safe = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^[ -]+|[ -]+$", "");
        return safe.isEmpty() || SafeFiles.RESERVED.matcher(safe).matches() ? ("Part " + safe).strip() : safe;
    }
}
