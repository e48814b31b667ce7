package standoff.reading.datasheet;

import static java.util.stream.Collectors.joining;
import static standoff.units.Lists.first;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import standoff.project.Column;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;

/** A table with a line for each frequency, under a header of one line or more. */
final class Columns {
    private final List<Header> headers = new ArrayList<>();
    private final List<Property> topics = new ArrayList<>();
    private final Set<Integer> leastOnly = new HashSet<>();
    private final String name;
    private final Values values;

    Columns(List<Line> head, int width, String name, Values values) {
        this.name = name;
        this.values = values;
        for (int column : indices(width, any -> true)) {
            Header own = Values.label(head.stream().map(line -> line.cell(column)));
            Property topic = Property.of(own);
            Property left = column == 0 ? Property.FREQUENCY : topics.get(column - 1);
            boolean underLeft =
                    left != Property.FREQUENCY && topic.goesOn(head.get(0).cell(column));
            headers.add(underLeft && left == Property.GAIN && own.unit().isEmpty() ? headers.get(column - 1) : own);
            topics.add(underLeft ? left : topic);
            if (own.says("min|minimum") && !own.says("max*")) {
                leastOnly.add(column);
            }
        }
    }

    boolean givesGains() {
        return topics.contains(Property.FREQUENCY) && topics.contains(Property.GAIN);
    }

    /** The label of a column beside the frequencies that could hold gains without saying so. */
    Optional<String> unplaced() {
        List<Integer> open =
                indices(topics.size(), i -> topics.get(i).unplaced() && topics.contains(Property.FREQUENCY));
        return first(open.stream().map(headers::get).map(Header::text).toList(), text -> !text.isBlank());
    }

    private List<Integer> of(Property topic) {
        return indices(topics.size(), column -> topics.get(column) == topic);
    }

    void read(Line line, Series series, DoubleConsumer loss) {
        Place place = line.place();
        int firstGain = topics.indexOf(Property.GAIN);
        Predicate<Header> average =
                label -> label.says("av|avg|averag*|mean|efficien*|v?swr") && !label.says("peak|max*");
        if (line.texts(column -> column < firstGain).stream().map(Header::of).anyMatch(average)) {
            return;
        }
        for (int column : line.filled()) {
            if (topics.get(column).unplaced() && column > firstGain && Cells.isFigure(line.cell(column))) {
                throw values.unplaced(headers.get(column).text(), place);
            }
        }
        List<Integer> given = those(of(Property.GAIN), column -> Numerals.anyDigit(line.cell(column)));
        if (!given.isEmpty() && leastOnly.containsAll(given)) {
            throw values.problem(place, "this is the antenna's least gain, and exposure needs its peak gain");
        }
        double tolerance = of(Property.TOLERANCE).stream()
                .mapToDouble(column -> values.decibels(Column.TOLERANCE, line.cell(column), place))
                .max()
                .orElse(0);
        List<String> remarks = those(line.texts(i -> topics.get(i) != Property.OTHER), text -> !Cells.isFigure(text));
        double remarked = Values.gainsIn(String.join("; ", remarks)).max().orElse(Double.NEGATIVE_INFINITY);
        String port = of(Property.CASE).stream().map(line::cell).collect(joining("/"));
        for (int column : given.isEmpty() ? of(Property.GAIN) : given) {
            FrequencyRange band = band(line, column, place);
            double dbi = values.gain(line.cell(column), headers.get(column), place) + tolerance;
            series.add(name + "/" + column + "/" + port, band, Math.max(remarked, dbi));
        }
        of(Property.LOSS).forEach(column -> loss.accept(values.decibels(Column.LOSS, line.cell(column), place)));
    }

    /** From the frequency columns since the gains before it, as where two tables stand side by side. */
    private FrequencyRange band(Line line, int gain, Place place) {
        int last = topics.subList(0, gain).lastIndexOf(Property.FREQUENCY);
        List<Integer> edges = preferring(
                of(Property.FREQUENCY),
                i -> i <= last && !topics.subList(i, last).contains(Property.GAIN));
        return preferring(edges, column -> !headers.get(column).unit().isEmpty()).stream()
                .map(column -> values.frequency(line.cell(column), headers.get(column), place))
                .reduce(FrequencyRange::spanning)
                .orElseThrow();
    }
}
