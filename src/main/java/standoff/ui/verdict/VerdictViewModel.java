package standoff.ui.verdict;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.assessment.Summary;
import standoff.ui.session.Workspace;

/** One summary for each chosen rule set, always of the newest assessment. */
public final class VerdictViewModel {
    private final ReadOnlyObjectWrapper<List<Summary>> summaries = new ReadOnlyObjectWrapper<>(List.of());

    private final Workspace workspace;

    public VerdictViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.follow(() -> summaries.set(Summary.of(workspace.assessment())));
    }

    /** What stands between an incomplete project and its verdicts. */
    String nextStep() {
        return workspace.device().rows().isEmpty()
                ? "Type a row below, paste a table, or use Edit ▸ Add Radio."
                : "There is no verdict until every cell can be read.";
    }

    public ReadOnlyObjectProperty<List<Summary>> summaries() {
        return summaries.getReadOnlyProperty();
    }
}
