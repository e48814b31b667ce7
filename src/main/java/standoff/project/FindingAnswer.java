package standoff.project;

/**
 * What the engineer says to a finding.
 *
 * @param rowId that of the finding's row, or {@link #NO_ROW}
 * @param finding its words when it was answered; once they differ, the answer no longer stands for it
 */
public record FindingAnswer(String code, int rowId, String finding, String text) {
    public static final int NO_ROW = 0;
}
