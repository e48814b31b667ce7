package standoff.reading.facts;

import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Rows under one header: a table, however it was laid out, or a list of labels and values as a table of one row. */
public final class Listing {
    /** The text of a cell, and where it stands. */
    public record PlacedCell(String text, Place place) {
        static PlacedCell of(Line line, int column) {
            return new PlacedCell(line.cell(column), line.place().inColumn(column));
        }
    }

    private static final Pattern NUMBERED = Pattern.compile("(?:[a-z-]+ )?(?:band|ant|antenna|chain|port)(?: no)?");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}|[IV]{1,4}|[A-D]|J\\d");

    /** These cells name other bands and radios than their row's. */
    private static final Set<Meaning> OF_OTHER_ROWS = Set.of(Meaning.PAIRS, Meaning.COMBINATION_NAMES);

    private final List<Header> headers;
    private final List<Meaning> kinds;
    private final Place place;
    private final Section section;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> sums = new ArrayList<>();

    private final Set<Integer> doubtful = new HashSet<>();
    private final Map<Integer, RowName> names = new ConcurrentHashMap<>();
    private @Nullable TablePurpose purpose;
    private boolean madeOfFigures;

    /** {@code place} is that of the header, or of the first row if there is none. */
    Listing(List<Header> headers, Place place, Section section) {
        this.headers = List.copyOf(headers);
        this.kinds = headers.stream().map(Header::kind).toList();
        this.place = place;
        this.section = section;
    }

    /** Adds a line whose cells stand in their columns. */
    void add(Line line, List<String> cells, Looks looks, Section within) {
        entries.add(new Entry(entries.size(), cells, line.place(), List.of(), looks, within));
    }

    /** Adds a row whose cells are gathered from elsewhere. */
    void add(List<PlacedCell> cells, Place line, Looks looks, Section within) {
        List<String> texts = cells.stream().map(PlacedCell::text).toList();
        List<Place> origins = cells.stream().map(PlacedCell::place).toList();
        entries.add(new Entry(entries.size(), texts, line, origins, looks, within));
    }

    void addSum(Line line, Section within) {
        sums.add(new Entry(entries.size(), line.cells(), line.place(), List.of(), line.looks(), within));
    }

    /** One row that is made of figures stated outside any table. */
    public static Listing ofFigures(List<Header> headers, List<PlacedCell> cells, Section section) {
        Listing listing = new Listing(headers, cells.get(0).place(), section);
        listing.add(cells, listing.place, Looks.PLAIN, section);
        listing.madeOfFigures = true;
        return listing;
    }

    /** Whether its headers are the words before figures, and no table's. */
    public boolean madeOfFigures() {
        return madeOfFigures;
    }

    void doubtLast() {
        doubtful.add(entries.size() - 1);
    }

    /** Whether the row is called a total, and its figures do not show what of. */
    public boolean unexplainedTotal(Entry entry) {
        return doubtful.contains(entry.position());
    }

    /** For a listing that has all its rows. */
    public TablePurpose purpose() {
        if (purpose == null) {
            purpose = TablePurpose.of(this);
        }
        return purpose;
    }

    /** Whether it gives rows, or would with one more column. */
    public boolean mayGiveRows() {
        return purpose() == TablePurpose.BANDS || (has(Meaning.FREQUENCY) && purpose() != TablePurpose.LIMITS);
    }

    public RowName name(Entry entry) {
        return names.computeIfAbsent(entry.position(), position -> new RowName(this, entry));
    }

    public List<Header> headers() {
        return headers;
    }

    public Header header(int column) {
        return headers.get(column);
    }

    public int width() {
        return headers.size();
    }

    /** The columns whose headers pass a test. */
    public List<Integer> columns(Predicate<Header> test) {
        return indices(width(), column -> test.test(header(column)));
    }

    /** A column's cell in each row. */
    public Stream<String> cells(int column) {
        return entries.stream().map(entry -> entry.cell(column));
    }

    /** Whether a column that is headed as a frequency holds the names of bands, and no figures. */
    public boolean holdsNames(int column) {
        Predicate<String> figure = cell -> Numerals.isValue(cell) || cell.matches("(?s).*\\d{3} ?[-~] ?\\d{3}.*");
        return cells(column)
                .allMatch(cell -> cell.isEmpty()
                        || !(figure.test(cell) || Subject.of(cell).isEmpty()));
    }

    public Place place() {
        return place;
    }

    public Section section() {
        return section;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The first entries, up to so many. */
    public List<Entry> sample(int most) {
        return entries().subList(0, Math.min(most, entries.size()));
    }

    /** All the cells of those. */
    public Stream<String> firstCells(int most) {
        return sample(most).stream().flatMap(entry -> entry.cells().stream());
    }

    /** The entries that are not hidden. */
    public List<Entry> shown() {
        return those(entries, entry -> !entry.looks().hidden());
    }

    /** The highest figure that is shown in each column whose header passes a test, with that header. */
    Stream<Sentence> highest(Predicate<Header> test) {
        return columns(test).stream().flatMap(column -> {
            List<Entry> filled = those(shown(), entry -> Numerals.isValue(entry.cell(column)));
            Optional<Entry> top = filled.stream().max(comparingDouble(entry -> Numerals.roughly(entry.cell(column))));
            String name = header(column).text() + ": ";
            return top.stream()
                    .map(entry -> new Sentence(name + entry.cell(column), entry.place(column), section, false));
        });
    }

    /** The lines that add up others. The position of each is the number of entries above it. */
    public List<Entry> sums() {
        return Collections.unmodifiableList(sums);
    }

    public boolean has(Meaning kind) {
        return first(kind) >= 0;
    }

    public boolean has(Predicate<Header> test) {
        return headers.stream().anyMatch(test);
    }

    boolean says(String words) {
        return has(header -> header.says(words));
    }

    /** The first column whose header is of this kind, or −1. */
    public int first(Meaning kind) {
        return kinds.indexOf(kind);
    }

    /** The words of a row that may say what it is about. */
    public String labels(Entry entry) {
        StringJoiner labels = new StringJoiner(" ");
        for (int column = 0; column < headers.size(); column++) {
            Header header = headers.get(column);
            String text = above(entry, column);
            Meaning kind = header.kind();
            if (!kind.numeric() && !kind.printed() && !OF_OTHER_ROWS.contains(kind) && !Texts.meansEmpty(text)) {
                labels.add(qualified(header, text));
            } else if (kind == Meaning.FREQUENCY && Character.isLetter((text + " ").charAt(0))) {
                labels.add(text);
            }
        }
        return labels.toString();
    }

    /** A bare number or letter under "Band" or "Antenna" is that band or antenna. */
    public static String qualified(Header header, String text) {
        boolean numbers = text.length() <= 4 && NUMBER.matcher(text).matches();
        return numbers && NUMBERED.matcher(header.words()).matches()
                ? header.text().replaceFirst("(?i)\\s+no\\.?$", "") + " " + text
                : text;
    }

    /** A cell, or if a name is blank, the name above it: text does not keep merged cells. */
    private String above(Entry entry, int column) {
        Meaning kind = kinds.get(column);
        Entry named = entry;
        // A line of sums has no place among the rows.
        boolean inherits = (kind == Meaning.RADIO || kind == Meaning.MODE)
                && entry.cell(column).isEmpty()
                && !sums.contains(entry);
        for (int above = entry.position() - 1; inherits && above >= Math.max(0, entry.position() - 200); above--) {
            if (!named.cell(column).isEmpty() || !entries.get(above).section().equals(entry.section())) {
                break;
            }
            named = entries.get(above);
        }
        return named.cell(column);
    }
}
