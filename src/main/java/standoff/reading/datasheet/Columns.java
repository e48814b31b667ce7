package standoff.reading.datasheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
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
        for (int column = 0; column < width; column++) {
            int at = column;
            Header own = Header.of(head.stream()
                    .map(line -> line.cell(at))
                    .distinct()
                    .collect(joining(" "))
                    .strip());
            Property topic = Property.of(own);
            boolean underLeft = column > 0
                    && (topic == Property.CASE
                            || (topic == Property.UNKNOWN
                                    && head.get(0).cell(column).isBlank()))
                    && topics.get(column - 1) != Property.FREQUENCY;
            headers.add(
                    underLeft
                                    && topics.get(column - 1) == Property.GAIN
                                    && own.unit().isEmpty()
                            ? headers.get(column - 1)
                            : own);
            topics.add(underLeft ? topics.get(column - 1) : topic);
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
        return topics.contains(Property.FREQUENCY)
                ? IntStream.range(0, topics.size())
                        .filter(column -> topics.get(column) == Property.UNKNOWN || topics.get(column) == Property.CASE)
                        .mapToObj(column -> headers.get(column).text())
                        .filter(text -> !text.isBlank())
                        .findFirst()
                : Optional.empty();
    }

    private List<Integer> of(Property topic) {
        return IntStream.range(0, topics.size())
                .filter(column -> topics.get(column) == topic)
                .boxed()
                .toList();
    }

    void read(Line line, Place place, Series series, DoubleConsumer loss) {
        List<Integer> words = line.filled().stream()
                .filter(column -> !Cells.isFigure(line.cell(column)))
                .toList();
        if (words.stream()
                .anyMatch(column -> Header.of(line.cell(column)).says("av|avg|averag*|mean|efficien*|v?swr")
                        && !Header.of(line.cell(column)).says("peak|max*")
                        && column < of(Property.GAIN).get(0))) {
            return;
        }
        for (int column : line.filled()) {
            boolean unknown = topics.get(column) == Property.UNKNOWN || topics.get(column) == Property.CASE;
            if (unknown && column > of(Property.GAIN).get(0) && !words.contains(column)) {
                throw values.unplaced(headers.get(column).text(), place);
            }
        }
        List<Integer> given = of(Property.GAIN).stream()
                .filter(column -> Numerals.anyDigit(line.cell(column)))
                .toList();
        if (!given.isEmpty() && given.stream().allMatch(leastOnly::contains)) {
            throw values.problem(place, "this is the antenna's least gain, and exposure needs its peak gain");
        }
        double tolerance = of(Property.TOLERANCE).stream()
                .mapToDouble(column -> values.decibels(Column.TOLERANCE, line.cell(column), place))
                .max()
                .orElse(0);
        double remarked = words.stream()
                .filter(column -> topics.get(column) != Property.OTHER)
                .flatMap(column -> Values.gainsIn(line.cell(column)).boxed())
                .max(Double::compare)
                .orElse(Double.NEGATIVE_INFINITY);
        String port = of(Property.CASE).stream().map(line::cell).collect(joining("/"));
        for (int column : given.isEmpty() ? of(Property.GAIN) : given) {
            series.add(
                    name + "/" + column + "/" + port,
                    band(line, column, place),
                    Math.max(remarked, values.gain(line.cell(column), headers.get(column), place) + tolerance));
        }
        of(Property.LOSS).forEach(column -> loss.accept(values.decibels(Column.LOSS, line.cell(column), place)));
    }

    /** From the frequency columns since the gains before it, as where two tables stand side by side. */
    private FrequencyRange band(Line line, int gain, Place place) {
        List<Integer> left =
                of(Property.FREQUENCY).stream().filter(column -> column < gain).toList();
        List<Integer> edges = left.isEmpty()
                ? of(Property.FREQUENCY)
                : left.stream()
                        .filter(column -> !topics.subList(column, left.get(left.size() - 1))
                                .contains(Property.GAIN))
                        .toList();
        List<Integer> stated = edges.stream()
                .filter(column -> !headers.get(column).unit().isEmpty())
                .toList();
        return (stated.isEmpty() ? edges : stated)
                .stream()
                        .map(column -> values.frequency(line.cell(column), headers.get(column), place))
                        .reduce(FrequencyRange::spanning)
                        .orElseThrow();
    }
}
