package standoff.ui.document;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javafx.beans.binding.StringExpression;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.project.ClientCopy;
import standoff.project.Device;
import standoff.project.Project;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

/** The file behind the workspace: its name, whether it is saved, and the commands of the File menu. */
public final class DocumentViewModel {
    static final String SAVE = "Save";
    static final String DISCARD = "Don't Save";
    static final String OVERWRITE = "Overwrite";
    static final String SAVE_AS = "Save As…";
    static final String RELOAD = "Go Back to the Saved File";

    private static final Dialogs.FileKind PROJECTS =
            new Dialogs.FileKind("Standoff project", List.of(ProjectFiles.EXTENSION));
    private static final String LAST_PROJECT = "last-project";
    private static final String UNTITLED = "Untitled";

    /** A file that has been read: a project, or a report or a table. */
    private record Loaded(
            @Nullable Project project, @Nullable OpenedDocument document, long checksum) {}

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Settings settings;
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper(UNTITLED);
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private Consumer<OpenedDocument> documentOpener = opened -> {};
    private @Nullable Path file;
    private @Nullable Path importedFrom;
    private @Nullable Project saved;
    private long checksum;
    private final OpenProjects openProjects;

    public DocumentViewModel(Workspace workspace, Dialogs dialogs, Settings settings) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.settings = settings;
        this.openProjects = new OpenProjects(settings.folder());
        this.saved = workspace.project();
        workspace.follow(this::compare);
    }

    private void compare() {
        unsaved.set(!workspace.project().equals(saved));
    }

    /** Sets what happens to an opened file that is not a project. */
    public void onDocument(Consumer<OpenedDocument> opener) {
        documentOpener = opener;
    }

    public ReadOnlyStringProperty name() {
        return name.getReadOnlyProperty();
    }

    public StringExpression title() {
        return name.concat(" · Standoff");
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** The name without an extension, for files made from this project. One with no name yet goes by its product's. */
    public String baseName() {
        String product = workspace.project().details().deviceName();
        if (name.get().equals(UNTITLED) && !product.isEmpty()) {
            return product;
        }
        return name.get().replaceFirst("\\.[A-Za-z]{3,8}$", "");
    }

    /** Whether the project is saved in this file, or was read from it. */
    public boolean cameFrom(Path other) {
        return Stream.of(file, importedFrom).anyMatch(own -> own != null && InputFiles.same(own, other));
    }

    /** Opens the file given, else the last project, else an example. */
    public void start(@Nullable Path given) {
        Optional<Path> first =
                Optional.ofNullable(given).or(() -> settings.path(LAST_PROJECT).filter(Files::isRegularFile));
        first.ifPresent(this::open);
        if (workspace.loads().get() == 0) {
            openExample(Example.GATEWAY);
        }
    }

    public void newProject() {
        if (mayDrop()) {
            show(LabDetails.addTo(Project.of(Device.EMPTY), settings), UNTITLED, true);
        }
    }

    public void openExample(Example example) {
        if (mayDrop()) {
            show(example.project(), example.title(), true);
        }
    }

    public void open() {

        dialogs.chooseOpen(
                        "Open",
                        List.of(OpenedDocument.OR_PROJECT, PROJECTS, new Dialogs.FileKind("All files", List.of("*"))))
                .ifPresent(this::open);
    }

    public void open(Path path) {
        workspace.commitDrafts();
        try {
            Loaded loaded = dialogs.await("Opening " + path.getFileName(), progress -> load(path, progress))
                    .orElse(null);
            if (loaded != null && loaded.document() != null) {
                documentOpener.accept(loaded.document());
            } else if (loaded != null && file != null && InputFiles.same(file, path)) {
                reopen(path, loaded);
            } else if (loaded != null && mayDrop()) {
                // The prompt may just have saved over the file being opened.
                showFile(path, cameFrom(path) ? load(path, share -> {}) : loaded);
            }
        } catch (FileProblem e) {
            dialogs.error("The file could not be opened", e.getMessage());
        }
    }

    private void showFile(Path path, Loaded loaded) {
        show(requireNonNull(loaded.project()), "", true);
        if (adopt(path, loaded.checksum())) {
            workspace.say(name.get()
                    + " is already open in another Standoff window. Changes made in one do not show in the other.");
        }
    }

    private void reopen(Path path, Loaded loaded) {
        String open = name.get() + " is already open";
        if (unsaved.get()) {
            dialogs.ask(
                            open,
                            "It has unsaved changes, which going back to the saved file would lose.",
                            "Keep the Changes",
                            RELOAD)
                    .filter(RELOAD::equals)
                    .ifPresent(answer -> showFile(path, loaded));
        } else if (loaded.checksum() == checksum) {
            workspace.say(open + ".");
        } else {
            showFile(path, loaded);
            workspace.say(open + ". It has changed on disk, and was read again.");
        }
    }

    /** Lets another window open the project without a warning. */
    void close() {
        openProjects.release();
    }

    private static Loaded load(Path path, DoubleConsumer progress) {
        byte[] bytes = InputFiles.read(path);
        return ProjectFiles.isProject(path, bytes)
                ? new Loaded(ProjectFiles.read(bytes, path.toString()), null, checksum(bytes))
                : new Loaded(null, OpenedDocument.read(path, bytes, progress), 0);
    }

    /** Starts on a project made from a table, unless the user keeps the open one. Saving it asks for a name. */
    public boolean startFromTable(Project project, @Nullable Path table, boolean nothingAdded) {
        if (!mayDrop()) {
            return false;
        }
        show(
                LabDetails.addTo(project, settings),
                table == null ? UNTITLED : String.valueOf(table.getFileName()),
                nothingAdded);
        importedFrom = table;
        if (table != null) {
            settings.addRecent(table);
        }
        return true;
    }

    private void show(Project project, String shownName, boolean countsAsSaved) {
        file = null;
        importedFrom = null;
        openProjects.release();
        saved = countsAsSaved ? project : null;
        name.set(shownName);
        workspace.load(project);
    }

    /** Says whether another window has the file open too. */
    private boolean adopt(Path path, long newChecksum) {
        file = path.toAbsolutePath();
        checksum = newChecksum;
        name.set(String.valueOf(path.getFileName()));
        settings.addRecent(path);
        settings.put(Map.of(LAST_PROJECT, file.toString()));
        return openProjects.claim(path);
    }

    /** What a recovery file needs in order to bring this document back. */
    Recovery.Origin origin() {
        return new Recovery.Origin(name.get(), file, checksum, workspace.scenario());
    }

    boolean isSaved(Project project) {
        return project.equals(saved);
    }

    /** Shows recovered work as unsaved changes to the file that it came from. */
    void restore(Project project, Recovery.Origin origin) {
        show(project, origin.name(), false);
        if (origin.file() != null) {
            adopt(origin.file(), origin.checksum());
        }
        if (origin.scenario() >= 0 && origin.scenario() < project.scenarios().size()) {
            workspace.show(origin.scenario());
        }
    }

    /** Whether the open project may be dropped: it is saved, or the user saves it now or lets it go. */
    public boolean mayDrop() {
        workspace.commitDrafts();
        if (!unsaved.get()) {
            return true;
        }
        return dialogs.ask("Save the changes to " + name.get() + "?", "They are lost if you don't.", SAVE, DISCARD)
                .map(answer -> answer.equals(DISCARD) || save())
                .orElse(false);
    }

    /** Says whether the project was saved. */
    public boolean save() {
        workspace.commitDrafts();
        Path target = file;
        if (target == null) {
            return saveAs();
        }
        if (!changedOnDisk(target)) {
            return saveTo(target);
        }
        return dialogs.ask(
                        name.get() + " has changed on disk",
                        "Someone else, or another program, changed it after you opened it. Overwriting loses those changes.",
                        SAVE_AS,
                        OVERWRITE)
                .map(answer -> answer.equals(OVERWRITE) ? saveTo(target) : saveAs())
                .orElse(false);
    }

    public boolean saveAs() {
        workspace.commitDrafts();
        return dialogs.chooseSave("Save As", baseName() + "." + ProjectFiles.EXTENSION, List.of(PROJECTS))
                .map(this::saveTo)
                .orElse(false);
    }

    /** Writes the scenario shown as a project of its own. The window stays on this one. */
    public void saveCopyForClient() {
        workspace.commitDrafts();
        dialogs.chooseSave(
                        "Save a copy for the client",
                        baseName() + " - client." + ProjectFiles.EXTENSION,
                        List.of(PROJECTS))
                .ifPresent(target -> {
                    try {
                        if (cameFrom(target)) {
                            throw new FileProblem(target
                                    + " is this project, and would lose all but one device. Choose another name.");
                        }
                        ProjectFiles.save(ClientCopy.of(workspace.project(), workspace.scenario()), target);
                        workspace.say(target.getFileName()
                                + " holds this one device, with no other scenario, unused antenna, revision or note.");
                    } catch (FileProblem e) {
                        dialogs.error("The copy was not saved", e.getMessage());
                    }
                });
    }

    private boolean saveTo(Path target) {
        Project project = workspace.project();
        try {
            adopt(target, checksum(ProjectFiles.save(project, target)));
        } catch (FileProblem e) {
            return dialogs.ask(
                                    "The project was not saved",
                                    e.getMessage() + " Your changes are still in the window.",
                                    SAVE_AS)
                            .isPresent()
                    && saveAs();
        }
        saved = project;
        compare();
        return true;
    }

    private boolean changedOnDisk(Path target) {
        try {
            return Files.exists(target) && checksum(InputFiles.read(target)) != checksum;
        } catch (FileProblem e) {
            return true;
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return ((long) bytes.length << 32) | crc.getValue();
    }
}
