package standoff.reading.facts.columns;

import static java.util.stream.Collectors.groupingBy;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.units.DecimalMark;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** A listing's columns, and after them one for each quantity that is stated elsewhere, each with its use under some choices. */
public final class Table {
    /** A quantity that is stated elsewhere: the figure that holds for each row, if one does. */
    public record Stated(Header header, List<Optional<Figure>> figures) {}

    /** What the rest of the document says of a table. {@code gainsInDbi} are the numbers that it gives as such. */
    public record Surroundings(List<Stated> stated, Set<Integer> hidden, Set<Double> gainsInDbi, DecimalMark mark) {
        Optional<Figure> figure(int quantity, Entry entry) {
            return stated.get(quantity).figures.get(entry.position());
        }
    }

    public final Listing listing;
    public final Choices choices;
    public final DecimalMark mark;
    public final List<ReadColumn> columns;
    final Surroundings around;
    final List<OpenPoint> open = new ArrayList<>();
    private final Set<String> keysUsed = new HashSet<>();
    private final Map<Meaning, List<ReadColumn>> settled = new EnumMap<>(Meaning.class);

    private Table(Listing listing, Surroundings around, Choices choices) {
        this.listing = listing;
        this.around = around;
        this.choices = choices;
        this.mark = around.mark;
        List<Header> headers = concat(
                listing.headers(), around.stated.stream().map(Stated::header).toList());
        this.columns = IntStream.range(0, headers.size())
                .mapToObj(index -> new ReadColumn(this, index, headers.get(index)))
                .toList();
        choices.columns()
                .forEach((key, use) -> where(column -> answersTo(column, key)).forEach(column -> {
                    column.chosen = true;
                    column.unitGiven = !use.unit().isEmpty();
                    column.set(use.meaning(), column.unitGiven ? use.unit() : column.header.unitAs(use.meaning()));
                    keysUsed.add(key);
                }));
    }

    /** One that gives rows. */
    public static Table of(Listing listing, Surroundings around, Choices choices) {
        Table table = new Table(listing, around, choices);
        ColumnRoles.settle(table);
        table.settled.putAll(table.columns.stream().collect(groupingBy(ReadColumn::meaning)));
        return table;
    }

    /** One that has no inputs, such as a summary. */
    public static Table ofResults(Listing listing, DecimalMark mark) {
        Table table = new Table(listing, new Surroundings(List.of(), Set.of(), Set.of(), mark), Choices.NONE);
        table.columns.forEach(PrintedRoles::inSummary);
        return table;
    }

    public Table under(Choices others) {
        return of(listing, around, others);
    }

    private static boolean answersTo(ReadColumn column, String key) {
        return key.equals(Integer.toString(column.index + 1))
                || Texts.normalise(Texts.label(key))
                        .equalsIgnoreCase(Texts.normalise(Texts.label(column.header.text())));
    }

    public List<Entry> entries() {
        return listing.entries();
    }

    /** The columns that are the listing's. */
    public List<ReadColumn> own() {
        return columns.subList(0, listing.width());
    }

    public List<ReadColumn> where(Predicate<ReadColumn> test) {
        return those(columns, test);
    }

    public List<ReadColumn> used(Meaning meaning) {
        return settled.isEmpty()
                ? where(column -> column.meaning() == meaning)
                : settled.getOrDefault(meaning, List.of());
    }

    /** The columns that fill one of a row's inputs. */
    public List<ReadColumn> giving(Column input) {
        return used(Meaning.of(input));
    }

    public boolean uses(Meaning meaning) {
        return !used(meaning).isEmpty();
    }

    /** The columns of the power, or of the measured one where that stands alone. */
    public List<ReadColumn> powers() {
        return used(uses(Meaning.POWER) ? Meaning.POWER : Meaning.MEASURED);
    }

    boolean headed(Meaning kind) {
        return columns.stream().anyMatch(column -> column.kind() == kind);
    }

    /** The columns of a kind that have no use yet. What is hidden is never chosen over what is shown. */
    List<ReadColumn> open(Meaning kind) {
        return preferring(where(column -> !column.settled && column.kind() == kind), column -> !column.hidden);
    }

    public List<OpenPoint> openPoints() {
        return Collections.unmodifiableList(open);
    }

    /** Those of the choices' columns that it has. */
    public Set<String> keysUsed() {
        return Collections.unmodifiableSet(keysUsed);
    }

    /** Whether every input's header is that of the plain form, in which a blank cell has a defined meaning. */
    public boolean inPlainForm() {
        List<String> plain = Column.ALL.stream().map(Column::header).toList();
        List<ReadColumn> read = those(
                own(),
                each -> !each.ownResult()
                        && (each.kind().column() != null || each.kind().printed()));
        return read.stream()
                .allMatch(each -> plain.stream().anyMatch(Texts.label(each.header.text())::equalsIgnoreCase));
    }

    static void set(List<ReadColumn> columns, Meaning meaning) {
        columns.forEach(column -> column.set(meaning));
    }

    /** Gives the meaning to the one candidate, or to the first while asking which it is. */
    void chooseOne(List<ReadColumn> candidates, Meaning meaning) {
        if (candidates.isEmpty() || uses(meaning)) {
            return;
        }
        ReadColumn first = candidates.get(0);
        List<ReadColumn> rivals = those(candidates, column -> column == first || differ(first, column));
        if (rivals.size() > 1) {
            String text = " could each be the " + meaning.toString().toLowerCase(Locale.ROOT) + ". Which is it?";
            OpenPoint point = OpenPoint.rivals(first, names(rivals) + text);
            rivals.forEach(column -> point.or(column.key(), List.of(column), any -> ColumnUse.of(meaning)));
            point.orTogether(rivals, meaning);
        }
        first.set(meaning);
    }

    static String names(List<ReadColumn> columns) {
        return Texts.list(columns.stream().map(ReadColumn::toString).toList());
    }

    private boolean differ(ReadColumn one, ReadColumn other) {
        boolean sameUnit = one.unit().equals(other.unit());
        return entries().stream()
                .anyMatch(entry -> !other.cell(entry).isEmpty()
                        && !(sameUnit && one.cell(entry).equals(other.cell(entry))));
    }
}
