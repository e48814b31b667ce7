package standoff.reading.facts;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** A table of powers with a line for each mode and a column for each channel. Each crossing of the two is a row. */
final class ChannelTable {
    /** One channel, named in {@code column}, with the columns of its figures by their headers. */
    private record Channel(String name, int column, Map<String, Integer> figures) {}

    private final ChannelHead head;
    private final Map<Integer, String> shared = new LinkedHashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final List<String> figures = new ArrayList<>();
    private String title = "";
    private @Nullable Listing listing;

    /**
     * The table that starts at this line, if one does. A second line of frequencies in the table {@code above} keeps
     * its title.
     */
    static @Nullable ChannelTable at(List<Line> all, int index, @Nullable ChannelTable above) {
        ChannelHead head = ChannelHead.at(all, index);
        int end = head == null ? index : index + head.lines().size();
        if (head == null || IntStream.range(index, end).anyMatch(line -> SidewaysTable.at(all, line) != null)) {
            return null;
        }
        Line row = all.get(end);
        ChannelTable table = new ChannelTable(head);
        table.nameSharedColumns(row);
        String cell = Texts.normalise(row.cell(head.channels().firstKey()));
        List<String> titles = List.of(
                table.title,
                above != null && above.head.names().samePart(row) ? above.figures.get(0) : "",
                WrittenNumber.in(cell).stream().anyMatch(figure -> figure.is(Meaning.POWER)) ? "Power" : "",
                index > 0 && all.get(index - 1).texts().size() == 1
                        ? all.get(index - 1).text()
                        : "");
        Predicate<String> names =
                text -> Header.namesQuantity(text) && Header.of(text).kind() != Meaning.FREQUENCY;
        table.nameFigures(first(titles, names).orElse(""));
        boolean power = table.figures.stream().anyMatch(text -> Header.of(text).kind() == Meaning.POWER);
        boolean unnamed = table.figures.equals(List.of("")) && head.byFrequency() && table.namesARadio(row);
        return (power || unnamed) && table.holds(row) ? table : null;
    }

    private ChannelTable(ChannelHead head) {
        this.head = head;
    }

    /** What stands over the modes' names may be about the rest of its line, or be the table's title. */
    private void nameSharedColumns(Line row) {
        for (int column = 0; column < Math.max(row.cells().size(), head.names().width()); column++) {
            String text = head.over(column);
            if (column < head.channels().firstKey() && !Numerals.isValue(row.cell(column))) {
                boolean quantity = Header.namesQuantity(text);
                title = quantity && title.isEmpty() ? text : title;
                shared.put(column, quantity || text.matches("(?i)|.*channel.*") ? "Mode" : text);
            } else if (!head.channels().containsKey(column)) {
                shared.put(column, text);
            }
        }
    }

    private void nameFigures(String otherwise) {
        head.channels().forEach((column, name) -> {
            String own = head.over(column);
            Meaning kind = Header.of(own).kind();
            String header =
                    kind == Meaning.FREQUENCY ? otherwise : kind.numeric() ? own : (own + " " + otherwise).strip();
            Predicate<Channel> lacking = each -> each.name.equals(name) && !each.figures.containsKey(header);
            if (channels.stream().noneMatch(lacking)) {
                channels.add(new Channel(name, column, new HashMap<>()));
            }
            those(channels, lacking).get(0).figures.put(header, column);
            if (!figures.contains(header)) {
                figures.add(header);
            }
        });
    }

    int lineCount() {
        return head.lines().size();
    }

    /** The listing that its lines will go into. */
    Listing open(Section section) {
        List<String> texts =
                concat(shared.values(), concat(List.of(head.byFrequency() ? "Frequency (MHz)" : "Mode"), figures));
        listing = new Listing(
                texts.stream().map(Header::of).toList(), head.lines().get(0).place(), section);
        return listing;
    }

    private List<String> names(Line line) {
        return line.texts(column -> column < head.channels().firstKey());
    }

    private boolean namesARadio(Line line) {
        return Subject.of(String.join(" ", names(line))).hasTechnology();
    }

    /** Whether this line is one of its modes, and not a statement or another header. */
    boolean holds(Line line) {
        List<String> cells = line.texts(head.channels()::containsKey);
        return line.samePart(head.names())
                && names(line).stream().noneMatch(Labels::namesQuantity)
                && cells.stream().noneMatch(cell -> cell.matches("(?is).*\\d ?[mg]hz.*"))
                && (cells.stream().anyMatch(Numerals::isValue) || (cells.size() > 1 && namesARadio(line)));
    }

    /** A result that stands once in the line is taken to be the strongest channel's. */
    void add(Line line, Section section) {
        Channel strongest = Collections.max(channels, comparingDouble(channel -> power(channel, line)));
        for (Channel channel : those(
                channels,
                each -> !each.figures.values().stream().map(line::cell).allMatch(Texts::meansEmpty))) {
            List<Integer> columns = new ArrayList<>();
            shared.forEach((column, text) ->
                    columns.add(Header.of(text).kind().printed() && !channel.equals(strongest) ? -1 : column));
            columns.add(-1);
            figures.forEach(header -> columns.add(channel.figures.getOrDefault(header, -1)));
            Place own = line.place().inColumn(channel.column);
            List<PlacedCell> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(column < 0 ? new PlacedCell("", own) : PlacedCell.of(line, column)));
            Place name = head.names().place().inColumn(channel.column);
            cells.set(shared.size(), new PlacedCell(channel.name, name));
            requireNonNull(listing).add(cells, own, line.looks().of(columns), section);
        }
    }

    private static double power(Channel channel, Line line) {
        double power = Numerals.roughly(line.cell(channel.column));
        return Double.isNaN(power) ? Double.NEGATIVE_INFINITY : power;
    }
}
