package standoff.changes;

import java.util.List;

/** What has become of a row, a sum or a verdict, in the order in which they are listed. */
public enum Change {
    HIGHER("Higher"),
    ADDED("Added"),
    LOWER("Lower"),
    REMOVED("Removed"),
    SAME_SHARE("Same share");

    private final String word;

    Change(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** Whether it may mean more exposure than before. */
    public boolean rises() {
        return this == HIGHER || this == ADDED;
    }

    /** Of one figure under several rule sets: a rise under any one of them is a rise. */
    static Change ofAll(List<Shift> shifts) {
        if (shifts.stream().allMatch(shift -> shift.old() == null)) {
            return ADDED;
        }
        if (shifts.stream().allMatch(shift -> shift.now() == null)) {
            return REMOVED;
        }
        return shifts.stream().anyMatch(shift -> shift.change().rises())
                ? HIGHER
                : shifts.stream().allMatch(shift -> shift.change() == SAME_SHARE) ? SAME_SHARE : LOWER;
    }
}
