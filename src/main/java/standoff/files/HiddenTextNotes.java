package standoff.files;

import standoff.project.Note;

/** Standoff 1 quoted a source's hidden and struck-out text in its notes, from where it would reach a client. */
final class HiddenTextNotes {
    private HiddenTextNotes() {}

    /** Even the place of a quoted text goes, since that can be the name of a hidden sheet. */
    static Note withoutTheText(Note note) {
        String message = note.message();
        if (note.code().equals("text-passed-over") && message.contains("was not read: ")) {
            message = "Text that is struck out or hidden was not read.";
        } else if (note.code().equals("hidden") && message.startsWith("The hidden sheet \"")) {
            message = "A hidden sheet was not read.";
        } else if (note.code().equals("hidden") && message.startsWith("The table's column ")) {
            message = message.endsWith("not read.") ? "A hidden column was not read." : "A hidden column was read.";
        }
        return new Note(note.code(), message, note.rows(), note.column());
    }
}
