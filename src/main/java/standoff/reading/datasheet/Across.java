package standoff.reading.datasheet;

import static standoff.units.Lists.those;

import java.util.List;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.units.FrequencyRange;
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
        this.first = those(frequencies.filled(), i -> Cells.isFigure(frequencies.cell(i)))
                .get(0);
    }

    private Header label(Line line) {
        return Values.label(line.cells().stream().limit(first));
    }

    void read(Line line, Series series) {
        Place place = line.place();
        Header label = label(line);
        Property own = Property.of(label);
        above = own.goesOn(line.cell(0)) ? above : own;
        gains = own == Property.GAIN ? label : gains;
        List<Integer> figures = those(line.filled(), column -> column >= first && Numerals.anyDigit(line.cell(column)));
        boolean mayBeGains = !gains.text().isEmpty() && figures.size() > 1 && Cells.isFigure(line.cell(figures.get(0)));
        if ((above == Property.TOLERANCE && !figures.isEmpty()) || (above == Property.UNKNOWN && mayBeGains)) {
            throw values.unplaced(label.text(), place);
        }
        for (int column : above == Property.GAIN ? figures : List.<Integer>of()) {
            FrequencyRange band = values.frequency(frequencies.cell(column), label(frequencies), place);
            series.add(place.toString(), band, values.gain(line.cell(column), gains, place));
        }
    }
}
