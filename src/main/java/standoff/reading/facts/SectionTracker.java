package standoff.reading.facts;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Set;
import standoff.bands.Subject;
import standoff.reading.document.Part;

/** Keeps track of the section that the reader is in. */
final class SectionTracker {
    private static final int SHEET = 0;
    /** Each kind of caption has two levels: one that names a technology stands over one that does not. */
    private static final int BOLD = Part.UNNUMBERED;

    private static final int CAPTION = BOLD + 2;
    private static final int LEAD_IN = CAPTION + 2;
    private static final int TABLE = LEAD_IN + 1;
    private static final int GROUP = TABLE + 1;

    private final Set<Section> withTables = new HashSet<>();
    private Section current = new Section(null, -1, "", 0);
    private int count;

    Section current() {
        return current;
    }

    void returnTo(Section section) {
        current = section;
    }

    void sheet(String name) {
        open(SHEET, Subject.of(name).isEmpty() ? "" : name);
    }

    void heading(int level, String title) {
        if (level == Part.UNNUMBERED) {
            unnumbered(BOLD, title);
        } else {
            open(level, title);
        }
    }

    void caption(String title) {
        unnumbered(CAPTION, title);
    }

    /** A caption whose own table has been read is over, whatever the next one names. */
    private void unnumbered(int level, String title) {
        boolean names = Subject.of(title).hasTechnology();
        close(level + 1);
        if (current.level() == level && withTables.contains(current)) {
            close(level);
        }
        open(names ? level : level + 1, title);
    }

    /** What follows belongs to the next table or list, and not to the one above. */
    void leadIn() {
        open(LEAD_IN, "");
    }

    void table() {
        close(TABLE);
        withTables.add(current);
        if (current.level() == LEAD_IN) {
            withTables.add(requireNonNull(current.parent()));
        }
        open(TABLE, "");
    }

    /** Some of a table's rows, under a line that spans it. */
    void group(String title) {
        open(title.isEmpty() ? GROUP + 2 : !Subject.of(title).hasTechnology() ? GROUP + 1 : GROUP, title);
    }

    void endGroups() {
        close(GROUP);
    }

    void endTable() {
        close(TABLE);
    }

    boolean inTable() {
        return current.level() >= TABLE;
    }

    private void open(int level, String title) {
        close(level);
        current = new Section(current, level, title, ++count);
    }

    private void close(int level) {
        while (current.level() >= level) {
            current = requireNonNull(current.parent());
        }
    }
}
