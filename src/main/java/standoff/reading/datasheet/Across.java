package standoff.reading.datasheet;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;

/** A table with a column for each frequency, and a line for each quantity or each case of one. */
final class Across {
    private final Line frequencies;
    private final Values values;
    private final int first;
    private Property above = Property.FREQUENCY;
    private Header gains = Header.of("");

    Across(Line frequencies, Values values) {
        this.frequencies = frequencies;
        this.values = values;
        this.first = frequencies.filled().stream()
                .filter(column -> Cells.isFigure(frequencies.cell(column)))
                .findFirst()
                .orElseThrow();
    }

    private Header label(Line line) {
        return Header.of(IntStream.range(0, first)
                .mapToObj(line::cell)
                .distinct()
                .collect(joining(" "))
                .strip());
    }

    void read(Line line, Place place, Series series) {
        Header label = label(line);
        Property own = Property.of(label);
        boolean sameQuantity =
                own == Property.CASE || (own == Property.UNKNOWN && line.cell(0).isBlank());
        above = sameQuantity ? above : own;
        gains = own == Property.GAIN ? label : gains;
        List<Integer> figures = line.filled().stream()
                .filter(column -> column >= first && Numerals.anyDigit(line.cell(column)))
                .toList();
        if ((above == Property.TOLERANCE && !figures.isEmpty())
                || (above == Property.UNKNOWN
                        && !gains.text().isEmpty()
                        && figures.size() > 1
                        && Cells.isFigure(line.cell(figures.get(0))))) {
            throw values.unplaced(label.text(), place);
        }
        for (int column : above == Property.GAIN ? figures : List.<Integer>of()) {
            series.add(
                    place.toString(),
                    values.frequency(frequencies.cell(column), label(frequencies), place),
                    values.gain(line.cell(column), gains, place));
        }
    }
}
