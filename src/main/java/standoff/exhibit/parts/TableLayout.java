package standoff.exhibit.parts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table's column widths and type size, in points, with which every figure fits on one line.
 *
 * @param widths they add up to the width given
 */
public record TableLayout(float fontSize, List<Float> widths) {
    public static final float PADDING = 3;

    private static final float LARGEST_TYPE = 8;
    private static final float SMALLEST_TYPE = 4.5f;
    /** In ems. A longer word is broken. */
    private static final double LONGEST_WORD = 9;

    private static final double LONGEST_LINE = 60;

    /** A signature block's, which leaves most of the room for the pen. */
    public static TableLayout ofSignatures(float width) {
        return new TableLayout(LARGEST_TYPE, List.of(0.16f * width, 0.28f * width, 0.38f * width, 0.18f * width));
    }

    public static TableLayout of(Part.Table table, float width) {
        int columns = table.numeric().size();
        double[] least = new double[columns];
        double[] wanted = new double[columns];
        for (int row = table.titles().isEmpty() ? 0 : -1; row < table.size(); row++) {
            List<String> cells = row < 0 ? table.titles() : table.row().apply(row);
            for (int column = 0; column < columns; column++) {
                String cell = cells.get(column);
                boolean figure = row >= 0 && table.numeric().get(column);
                double bold = row < 0 || table.titles().isEmpty() || Part.Table.alarming(cell) ? 1.16 : 1;
                least[column] = Math.max(
                        least[column],
                        bold * (figure ? widest(cell, "\n") : Math.min(LONGEST_WORD, widest(cell, " \n"))));
                wanted[column] = Math.max(
                        wanted[column],
                        Math.max(least[column], row < 0 ? 0 : bold * Math.min(LONGEST_LINE, widest(cell, "\n"))));
            }
        }
        double room = width - columns * (2 * PADDING + 1);
        double needed = Arrays.stream(least).sum();
        double extra = Arrays.stream(wanted).sum() - needed;
        float size = (float) Math.max(SMALLEST_TYPE, Math.min(LARGEST_TYPE, room / (needed + Math.min(extra, 4))));
        double ems = room / size;
        // What is left after the least widths is dealt out evenly to the columns that would still wrap.
        double[] widths = least.clone();
        double left = ems - needed;
        List<Integer> leastWantingFirst = IntStream.range(0, columns)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> wanted[column] - least[column]))
                .toList();
        for (int i = 0; i < columns; i++) {
            int column = leastWantingFirst.get(i);
            double more = Math.max(0, Math.min(wanted[column] - least[column], left / (columns - i)));
            widths[column] += more;
            left -= more;
        }
        double stretch = ems / Math.max(1, Arrays.stream(widths).sum());
        return new TableLayout(
                size,
                Arrays.stream(widths)
                        .mapToObj(em -> (float) (em * stretch * size + 2 * PADDING + 1))
                        .toList());
    }

    /** The widest run between the break characters, in ems of DejaVu Sans, the widest type that a writer uses. */
    private static double widest(String text, String breaks) {
        double widest = 0;
        double run = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            run = breaks.indexOf(c) >= 0 ? 0 : run + ems(c);
            widest = Math.max(widest, run);
        }
        return widest;
    }

    private static double ems(char c) {
        if (Typeset.isMark(c)) {
            return 0;
        }
        if (c >= '0' && c <= '9') {
            return 0.64;
        }
        if (" \u00A0.,:;iljtfr()/-I²".indexOf(c) >= 0) {
            return 0.38;
        }
        return "mwMW%—".indexOf(c) >= 0 || c > '\u2E80' ? 1 : Character.isLowerCase(c) || c == '–' ? 0.63 : 0.8;
    }
}
