package standoff.reading.facts;

import static standoff.units.Lists.concat;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.units.Texts;
import standoff.vocabulary.Term;

/**
 * A stretch of a document under a heading or a caption, or one table with its notes.
 *
 * @param title empty for the document itself, and for a stretch that nothing names
 * @param position how many sections open before it
 */
public record Section(@Nullable Section parent, int level, String title, Subject subject, int depth, int position) {

    Section(@Nullable Section parent, int level, String title, int position) {
        this(parent, level, title, Subject.of(title), parent == null ? 0 : parent.depth + 1, position);
    }

    /** This section and those around it, from the inside out. */
    public List<Section> outwards() {
        return parent == null ? List.of(this) : concat(List.of(this), parent.outwards());
    }

    /** Its title and those around it, from the inside out. */
    public Stream<String> titles() {
        return outwards().stream().map(Section::title);
    }

    /** The whole document. */
    public Section root() {
        return parent == null ? this : parent.root();
    }

    public boolean holds(Section other) {
        return equals(other) || (other.depth > depth && other.parent != null && holds(other.parent));
    }

    /** A subject that stands here, with what the titles around it add. */
    public Subject narrowing(Subject own) {
        Subject narrowed = own.under(subject);
        return parent == null ? narrowed : parent.narrowing(narrowed);
    }

    /** The same, unless the section is of sums: its title then names several radios. */
    public Subject about(Subject own) {
        return sums() ? own : narrowing(own);
    }

    /** Whether it is about several radios at once, so that its figures are sums or repeat those of others. */
    public boolean sums() {
        String words = Texts.folded(title);
        boolean own = Term.TOGETHER.in(words)
                || (words.contains("+") && subject.technologies().size() > 1);
        return own || (parent != null && subject.isEmpty() && parent.sums());
    }

    /** Each is known by its identity, which spares comparing all those around it. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return position;
    }
}
