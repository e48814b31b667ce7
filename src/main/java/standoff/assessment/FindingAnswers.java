package standoff.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.project.Device;
import standoff.project.FindingAnswer;

/** The engineer's answers to a device's findings. An answer stands for as long as its finding has the same words. */
public record FindingAnswers(Device device, List<FindingAnswer> all) {
    public Optional<String> to(Finding finding) {
        return about(finding)
                .filter(answer -> answer.finding().equals(finding.message()))
                .map(FindingAnswer::text)
                .findFirst();
    }

    /** The newest answer to a finding of its kind and row, which may have had other figures. */
    public Optional<String> latestTo(Finding finding) {
        return to(finding).or(() -> about(finding).map(FindingAnswer::text).reduce((first, last) -> last));
    }

    private Stream<FindingAnswer> about(Finding finding) {
        return all.stream().filter(answer -> answer.code().equals(finding.code()) && answer.rowId() == rowId(finding));
    }

    private int rowId(Finding finding) {
        return finding.row() < 0
                ? FindingAnswer.NO_ROW
                : device.rows().get(finding.row()).id();
    }

    /** A blank text takes the answer away. */
    public FindingAnswers with(Finding finding, String text) {
        List<FindingAnswer> changed = new ArrayList<>(all);
        changed.removeAll(about(finding)
                .filter(answer -> text.isBlank() || answer.finding().equals(finding.message()))
                .toList());
        if (!text.isBlank()) {
            changed.add(new FindingAnswer(finding.code(), rowId(finding), finding.message(), text.strip()));
        }
        return new FindingAnswers(device, changed);
    }
}
