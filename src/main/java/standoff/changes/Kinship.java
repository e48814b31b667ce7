package standoff.changes;

/** How far the ids of two devices' rows can be trusted to mean the same rows. */
public enum Kinship {
    /** They are of one project, which never gives an id twice. */
    ONE_PROJECT,
    /** They are of two project files, which may be two saves of one project, or only both numbered from 1. */
    TWO_PROJECTS,
    /** One is a document, whose rows are numbered as they come. */
    NONE;

    /** The kinship of two sides, from where they were read. */
    public static Kinship of(boolean sameFile, boolean bothProjects) {
        if (sameFile) {
            return ONE_PROJECT;
        }
        return bothProjects ? TWO_PROJECTS : NONE;
    }
}
