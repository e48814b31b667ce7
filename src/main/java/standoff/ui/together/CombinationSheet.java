package standoff.ui.together;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.project.Member;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;

/** The radios against the combinations, over each combination's sums. */
final class CombinationSheet implements TickSheet {
    private final Workspace workspace;
    private final TogetherViewModel model;
    private @Nullable Assessment listed;
    private List<TogetherViewModel.Entry> entries = List.of();

    CombinationSheet(Workspace workspace, TogetherViewModel model) {
        this.workspace = workspace;
        this.model = model;
    }

    private List<TogetherViewModel.Entry> entries() {
        if (!workspace.assessment().equals(listed)) {
            listed = workspace.assessment();
            entries = model.combinations();
        }
        return entries;
    }

    @Override
    public List<String> rows() {
        return Ui.lazyList(
                model.radioCount() + model.ruleSetNames().size(),
                row -> row < model.radioCount()
                        ? workspace.assessment().index().radios().get(row).name()
                        : "Sum, " + model.ruleSetNames().get(row - model.radioCount()));
    }

    @Override
    public List<String> columns() {
        return entries().stream().map(TogetherViewModel.Entry::name).toList();
    }

    @Override
    public Tick tick(int row, int column) {
        TogetherViewModel.Entry entry = entries().get(column);
        if (row >= model.radioCount()) {
            TogetherViewModel.Figure sum = entry.sums().get(row - model.radioCount());
            return new Tick(Tick.State.FIXED, sum.text(), sum.verdict(), false, entry.name() + ": " + sum.hint());
        }
        TogetherViewModel.Candidate candidate = model.candidate(row, column);
        return new Tick(
                candidate.member() ? Tick.State.ON : Tick.State.OFF,
                candidate.mode(),
                null,
                false,
                entry.name() + ": " + candidate);
    }

    @Override
    public void toggle(int row, int column) {
        model.pick(column);
        TogetherViewModel.Candidate candidate = model.candidate(row);
        model.set(
                candidate.radio(),
                candidate.member()
                        ? null
                        : new Member.WholeRadio(candidate.radio().id()));
    }
}
