package standoff.ui.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.files.FileProblem;
import standoff.files.Library;
import standoff.files.LibraryEntry;
import standoff.files.ProjectFiles;
import standoff.host.Addition;
import standoff.host.Incoming;
import standoff.host.Merged;
import standoff.host.ModuleCopy;
import standoff.project.Antenna;
import standoff.project.Device;
import standoff.project.ModuleId;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

/** The library's folder, what it holds, and the copies that go between it and the project. */
public final class LibraryViewModel {
    static final String KEEP_BOTH = "Keep Both";
    static final String REPLACE = "Replace";
    private static final String FOLDER = "library-folder";
    private static final Library.Listing UNREAD = new Library.Listing(List.of(), List.of());

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Settings settings;
    private final ReadOnlyObjectWrapper<Library.Listing> listing = new ReadOnlyObjectWrapper<>(UNREAD);

    public LibraryViewModel(Workspace workspace, Dialogs dialogs, Settings settings) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.settings = settings;
    }

    Path folder() {
        return settings.path(FOLDER).orElse(settings.folder().resolve("library"));
    }

    void useFolder(Path folder) {
        settings.put(Map.of(FOLDER, folder.toAbsolutePath().toString()));
        refresh();
    }

    ReadOnlyObjectProperty<Library.Listing> listing() {
        return listing.getReadOnlyProperty();
    }

    /** Reads the folder again, and says whether that was done. A chosen one that is gone is not made anew: its drive may be away. */
    boolean refresh() {
        settings.reload();
        if (settings.path(FOLDER).isEmpty()) {
            var unused = folder().toFile().mkdirs();
        }
        Optional<Library.Listing> read = dialogs.await("Reading the library", new Library(folder())::list);
        listing.set(read.orElse(UNREAD));
        return read.isPresent();
    }

    List<LibraryEntry> matching(String query) {
        return listing.get().entries().stream()
                .filter(entry -> entry.matches(query))
                .toList();
    }

    /** What adding it would do. */
    Merged adding(LibraryEntry entry) {
        return Addition.of(workspace.project(), Incoming.of(entry.project(), entry.file()));
    }

    void add(LibraryEntry entry) {
        Merged merged = adding(entry);
        workspace.change(
                merged.project(),
                entry.isAntenna() ? workspace.scenario() : merged.scenario(),
                entry.name() + ": " + merged.said());
        if (!entry.isAntenna()) {
            workspace.selection().set(Selection.of(merged.firstRow()));
        }
    }

    List<Radio> radios() {
        return workspace.assessment().index().radios();
    }

    /** The selected rows' radios, and those that came with them. */
    List<Radio> usualRadios() {
        Device device = workspace.device();
        return workspace.selectedRows().stream()
                .map(row -> device.rows().get(row).radio())
                .distinct()
                .flatMap(radio -> ModuleCopy.radiosWith(device, radio).stream())
                .distinct()
                .toList();
    }

    ModuleId idOf(List<Radio> radios) {
        return ModuleCopy.idOf(workspace.project(), workspace.device(), radios);
    }

    /** Says whether they were saved. */
    boolean save(List<Radio> radios, ModuleId id) {
        return save(ModuleCopy.of(workspace.project(), workspace.scenario(), radios, id));
    }

    public void save(Antenna antenna) {
        save(Project.of(Device.EMPTY).withAntenna(antenna.name(), antenna));
    }

    private boolean save(Project project) {
        if (!refresh()) {
            return false;
        }
        LibraryEntry saved = new LibraryEntry(folder(), project);
        Optional<LibraryEntry> same = listing.get().entries().stream()
                .filter(entry ->
                        entry.isAntenna() == saved.isAntenna() && entry.name().equalsIgnoreCase(saved.name()))
                .findFirst();
        Optional<String> answer = same.isEmpty()
                ? Optional.of(KEEP_BOTH)
                : dialogs.ask(
                        "The library already has " + same.get().name(),
                        same.get().file().getFileName() + " holds: "
                                + same.get().description()
                                + ". It may be a colleague's, and replacing it cannot be undone.",
                        KEEP_BOTH,
                        REPLACE);
        if (answer.isEmpty()) {
            return false;
        }
        try {
            Path file;
            if (answer.get().equals(REPLACE)) {
                file = same.orElseThrow().file();
                ProjectFiles.save(project, file);
            } else {
                file = new Library(folder()).add(saved.name(), project);
            }
            workspace.say(saved.name() + " is in the library, as " + file.getFileName() + ".");
            return true;
        } catch (FileProblem e) {
            dialogs.error("Nothing was saved to the library", e.getMessage());
            return false;
        }
    }
}
