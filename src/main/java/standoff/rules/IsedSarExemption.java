package standoff.rules;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Tier;

/** The exemption from SAR evaluation: linear between frequencies, and the next smaller distance column. */
final class IsedSarExemption extends Exemption {
    private static final double[] MHZ = {300, 450, 835, 1900, 2450, 3500, 5800};

    /** Table 11 in mW: a row for each frequency above, and columns for ≤5, 10, 15 … 45 and ≥50 mm. */
    static final Exemption ISSUE_6 = new IsedSarExemption("RSS-102 Issue 6, 6.3, Table 11", new int[][] {
        {45, 116, 139, 163, 189, 216, 246, 280, 319, 362},
        {32, 71, 87, 104, 124, 147, 175, 208, 248, 296},
        {21, 32, 41, 54, 72, 96, 129, 172, 228, 298},
        {6, 10, 18, 33, 57, 92, 138, 194, 257, 323},
        {3, 7, 16, 32, 56, 89, 128, 170, 209, 245},
        {2, 6, 15, 29, 50, 72, 94, 114, 134, 158},
        {1, 5, 13, 23, 32, 41, 54, 74, 102, 128}
    });

    /** Table 1 of the withdrawn issue, in the same form. */
    static final Exemption ISSUE_5 = new IsedSarExemption("RSS-102 Issue 5, 2.5.1, Table 1", new int[][] {
        {71, 101, 132, 162, 193, 223, 254, 284, 315, 345},
        {52, 70, 88, 106, 123, 141, 159, 177, 195, 213},
        {17, 30, 42, 55, 67, 80, 92, 105, 117, 130},
        {7, 10, 18, 34, 60, 99, 153, 225, 316, 431},
        {4, 7, 15, 30, 52, 83, 123, 173, 235, 309},
        {2, 6, 16, 32, 55, 86, 124, 170, 225, 290},
        {1, 6, 15, 27, 41, 56, 71, 85, 97, 106}
    });

    private final int[][] milliwatts;

    private IsedSarExemption(String clause, int[][] milliwatts) {
        super("ised-sar", "SAR exemption", clause, Compared.GREATER_OF_CONDUCTED_AND_EIRP);
        this.milliwatts = milliwatts;
    }

    @Override
    public boolean tabulated() {
        return true;
    }

    @Override
    public @Nullable String outOfScope(Exposure exposure) {
        if (!exposure.frequency().within(10, 6000)) {
            return "It covers 10–6000 MHz only.";
        }
        return exposure.distanceCm() <= Exposure.MOBILE_CM ? null : "It covers distances up to 20 cm only.";
    }

    @Override
    public Threshold threshold(Exposure exposure) {
        int column = column(exposure);
        return Threshold.lowest(exposure.frequency(), f -> factor(exposure) * interpolated(f, column), MHZ);
    }

    /** Controlled use × 5, extremities × 2.5, never both. */
    private static double factor(Exposure exposure) {
        if (exposure.tier() == Tier.OCCUPATIONAL) {
            return 5;
        }
        return exposure.extremity() ? 2.5 : 1;
    }

    private static int column(Exposure exposure) {
        return (int) Math.max(0, Math.min(9, Math.floor(exposure.distanceCm() * 2) - 1));
    }

    /** The table row at or below f; the first one for anything lower. */
    private static int row(double f) {
        int row = 0;
        while (row < MHZ.length - 1 && f >= MHZ[row + 1]) {
            row++;
        }
        return row;
    }

    private static boolean betweenRows(double f) {
        return f > MHZ[row(f)] && f < MHZ[MHZ.length - 1];
    }

    private double interpolated(double f, int column) {
        int row = row(f);
        int below = milliwatts[row][column];
        return betweenRows(f)
                ? below + (milliwatts[row + 1][column] - below) * (f - MHZ[row]) / (MHZ[row + 1] - MHZ[row])
                : below;
    }

    @Override
    List<Step> thresholdWorking(Exposure exposure, Threshold threshold) {
        double f = threshold.frequencyMhz();
        int row = row(f);
        int column = column(exposure);
        String numbers = Integer.toString(milliwatts[row][column]);
        if (betweenRows(f)) {
            String from = Step.n(MHZ[row]);
            numbers += " + (" + milliwatts[row + 1][column] + " − " + numbers + ") × (" + Step.n(f) + " − " + from
                    + ") / (" + Step.n(MHZ[row + 1]) + " − " + from + ")";
        }
        if (factor(exposure) != 1) {
            numbers = Step.n(factor(exposure)) + " × (" + numbers + ")";
        }
        return List.of(thresholdStep(
                clause().substring(clause().indexOf("Table")) + ", " + 5 * (column + 1) + " mm column",
                numbers,
                threshold));
    }

    @Override
    public String unchecked(Exposure exposure) {
        return clause();
    }

    @Override
    public Excerpt excerpt(List<Exposure> exposures) {
        List<Integer> columns = exposures.stream()
                .map(IsedSarExemption::column)
                .distinct()
                .sorted()
                .toList();
        List<List<String>> rows = exposures.stream()
                .map(Exposure::frequency)
                .flatMapToInt(range -> IntStream.rangeClosed(
                        row(range.lowMhz()), row(range.highMhz()) + (betweenRows(range.highMhz()) ? 1 : 0)))
                .distinct()
                .sorted()
                .mapToObj(row -> Stream.concat(
                                Stream.of((row == 0 ? "≤" : "") + Step.n(MHZ[row])),
                                columns.stream().map(column -> Integer.toString(milliwatts[row][column])))
                        .toList())
                .toList();
        double factor = factor(exposures.get(0));
        return new Excerpt(
                Stream.concat(
                                Stream.of("Frequency\n(MHz)"),
                                columns.stream()
                                        .map(column -> "At " + (column == 0 ? "≤" : column == 9 ? "≥" : "")
                                                + 5 * (column + 1) + " mm\n(mW)"))
                        .toList(),
                rows,
                "The threshold is linear between frequencies, and that of the next smaller distance."
                        + (factor == 1
                                ? ""
                                : " For " + (factor == 5 ? "controlled use" : "a limb") + " it is " + Step.n(factor)
                                        + " times that."));
    }
}
