package standoff.ui.session;

import standoff.project.Project;

/** Text that is being typed and is not yet in the project. */
public interface Draft {
    /** Puts it into the project, if there is any. */
    void commit();

    /** The project as it would be after {@link #commit}, for the recovery file. */
    Project over(Project project, int scenario);
}
