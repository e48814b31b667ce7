package standoff.reading.facts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.bands.CellularMode;
import standoff.bands.Subject;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Finds the tables that tick or list what transmits at once, among the lines that give no rows. */
final class TogetherTables {
    private static final int MOST_LINES = 2_000;
    private static final Pattern TICK = Pattern.compile("[✓✔√☑☒■●•○◯⚫◎]|[ovy]|yes|supported|true");
    private static final Pattern CROSS = Pattern.compile("[x×]");
    private static final Pattern NO = Pattern.compile("[✗✘☐□]|n|no|not supported|false");
    private static final Pattern RESULT = Pattern.compile("(?<![\\d.])\\d[.,]\\d{2}(?![\\d.,]* ?g)");
    private static final Pattern NOTATION = Pattern.compile("(?i)(?<![a-z])(?:DC|CA)_[\\w()-]*[\\w)]");
    private static final Pattern ABOUT_COMBINATIONS = Term.words("combinations?|combos?|en-?dc|aggregation|ulca|nsa");

    private final List<Place> places;
    private final List<List<String>> lines;
    private final boolean onTheSubject;
    private final boolean crossesTick;
    private final List<List<String>> together = new ArrayList<>();
    private final List<List<String>> apart = new ArrayList<>();
    private final List<String> pairs = new ArrayList<>();

    private TogetherTables(Document document, List<Place> places, String around) {
        this.places = places;
        this.lines = places.stream()
                .map(place ->
                        document.line(place).cells().stream().map(Texts::label).toList())
                .toList();
        String words = Texts.folded(around + " " + String.join(" ", lines.get(0)));
        this.onTheSubject =
                Term.TOGETHER.in(words) || ABOUT_COMBINATIONS.matcher(words).find();
        // An X is a tick, unless the table has other ticks and no blanks.
        List<String> marks = lines.stream().skip(1).flatMap(List::stream).toList();
        this.crossesTick = marks.stream().noneMatch(cell -> is(TICK, cell)) || marks.contains("");
    }

    static List<TogetherTable> in(Facts facts) {
        NavigableMap<Place, Section> lines = new TreeMap<>(Place.IN_ORDER);
        BiConsumer<Place, Section> add = (place, section) -> lines.put(place.wholeLine(), section);
        facts.sentences().forEach(sentence -> add.accept(sentence.place(), sentence.section()));
        for (Listing listing : facts.listings()) {
            if (listing.purpose() != TablePurpose.BANDS && listing.entries().size() <= MOST_LINES) {
                add.accept(listing.place(), listing.section());
                Stream.concat(listing.entries().stream(), listing.sums().stream())
                        .forEach(entry -> add.accept(entry.place(), listing.section()));
            }
        }
        Document document = facts.document();
        lines.keySet().removeIf(place -> document.line(place).looks().hidden());
        List<TogetherTable> tables = new ArrayList<>();
        for (List<Place> block : blocks(document, lines.keySet())) {
            Place above = lines.lowerKey(block.get(0));
            String around = requireNonNull(lines.get(block.get(0))).title() + " "
                    + (above == null ? "" : document.line(above).text());
            new TogetherTables(document, block, around).read().ifPresent(tables::add);
        }
        return tables;
    }

    /** Runs of lines in one table: a blank line ends one, unless it is the rule under a header, and so does a change between one cell and several. */
    private static List<List<Place>> blocks(Document document, Collection<Place> places) {
        List<List<Place>> blocks = new ArrayList<>();
        Place last = null;
        for (Place place : places) {
            Part part = document.part(place);
            Line line = document.line(place);
            if (part.tabular()) {
                boolean goesOn = last != null
                        && last.part() == place.part()
                        && last.line() == place.line() - 1
                        && (part.kind() == Part.Kind.TABLE
                                || (line.number() - document.line(last).number()
                                                <= (blocks.get(blocks.size() - 1)
                                                                        .size()
                                                                == 1
                                                        ? 2
                                                        : 1)
                                        && (document.line(last).cells().size() > 1)
                                                == (line.cells().size() > 1)));
                if (!goesOn) {
                    blocks.add(new ArrayList<>());
                }
                blocks.get(blocks.size() - 1).add(place);
                last = place;
            }
        }
        return blocks.stream().filter(block -> block.size() <= MOST_LINES).toList();
    }

    private Optional<TogetherTable> read() {
        boolean results = lines.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> RESULT.matcher(Texts.folded(cell)).find());
        List<String> unread = new ArrayList<>();
        if (results || !ticked()) {
            for (int line = 0; line < lines.size(); line++) {
                int before = pairs.size() + together.size();
                if (!denied(lines.get(line))) {
                    listed(lines.get(line), results);
                    if (line > 0 && before == pairs.size() + together.size()) {
                        unread.add(String.join(" ", lines.get(line)));
                    }
                }
            }
        }
        // Notation may stand in a table of the product's details, whose other lines are about other things.
        boolean inNotation = together.isEmpty() && pairs.stream().noneMatch(pair -> pair.contains("+"));
        boolean whole = !results
                && unread.stream()
                        .allMatch(line -> inNotation
                                && !ABOUT_COMBINATIONS
                                        .matcher(Texts.folded(line))
                                        .find()
                                && !Term.EVERY.in(Texts.folded(line)))
                && lines.stream().flatMap(List::stream).noneMatch(cell -> Term.SAMPLE.in(Texts.folded(cell)));
        return together.isEmpty() && pairs.isEmpty() && apart.isEmpty()
                ? Optional.empty()
                : Optional.of(new TogetherTable(places, together, apart, pairs, whole));
    }

    private static boolean is(Pattern mark, String cell) {
        return mark.matcher(Texts.folded(cell)).matches();
    }

    private boolean ticks(String cell) {
        return is(TICK, cell) || (crossesTick && is(CROSS, cell));
    }

    private static boolean isMark(String cell) {
        return Texts.meansEmpty(cell) || is(TICK, cell) || is(CROSS, cell) || is(NO, cell);
    }

    private boolean denied(List<String> line) {
        return line.stream().noneMatch(this::ticks) && line.stream().anyMatch(cell -> is(NO, cell) || is(CROSS, cell));
    }

    private String cell(int line, int column) {
        return column < lines.get(line).size() ? lines.get(line).get(column) : "";
    }

    /** Reads a grid of ticks, and says whether it is one. */
    private boolean ticked() {
        List<Integer> body = IntStream.range(1, lines.size()).boxed().toList();
        List<Integer> columns = IntStream.range(1, lines.get(0).size())
                .filter(column ->
                        !cell(0, column).isEmpty() && body.stream().allMatch(line -> isMark(cell(line, column))))
                .boxed()
                .toList();
        if (columns.size() < 2
                || body.stream().noneMatch(line -> columns.stream().anyMatch(column -> ticks(cell(line, column))))) {
            return false;
        }
        IntFunction<String> name = line -> IntStream.range(0, columns.get(0))
                .mapToObj(column -> cell(line, column))
                .collect(joining(" "))
                .strip();
        IntFunction<String> band = line -> bandUnder(cell(0, 0), name.apply(line));
        if (body.stream()
                .anyMatch(line -> name.apply(line).contains("+")
                        || NOTATION.matcher(name.apply(line)).find())) {
            return false;
        }
        boolean across = columns.stream().anyMatch(column -> namesARadio(cell(0, column)));
        boolean down = body.stream().anyMatch(line -> namesARadio(band.apply(line)));
        if (across && down) {
            body.forEach(line -> columns.forEach(
                    column -> crossing(List.of(band.apply(line), cell(0, column)), ticks(cell(line, column)))));
        } else if (down) {
            columns.forEach(column -> add(body.stream()
                    .filter(line -> ticks(cell(line, column)))
                    .map(name::apply)
                    .toList()));
        } else {
            body.forEach(line -> add(columns.stream()
                    .filter(column -> ticks(cell(line, column)))
                    .map(column -> cell(0, column))
                    .toList()));
        }
        return true;
    }

    private void crossing(List<String> both, boolean ticked) {
        if (ticked) {
            add(both);
        } else if (onTheSubject && !both.stream().allMatch(TogetherTables::isBand)) {
            apart.add(both);
        }
    }

    private void listed(List<String> line, boolean results) {
        line.forEach(cell -> NOTATION.matcher(cell).results().forEach(entry -> pairs.add(entry.group())));
        List<String> lte = bands(line, false);
        bands(line, true).forEach(nr -> lte.forEach(anchor -> pairs.add(anchor + "+" + nr)));
        line.stream()
                .map(cell ->
                        Stream.of(cell.split("[+&]", -1)).map(String::strip).toList())
                .filter(names -> names.size() > 1
                        && !names.contains("")
                        && (!results || names.stream().allMatch(TogetherTables::isBand)))
                .findFirst()
                .or(() -> line.stream()
                        .filter(cell -> !results
                                && SummedRadios.member(cell).technologies().size() == 1
                                && !isBand(cell)
                                && cell.matches("(?i).*\\b(?:only|alone)\\b.*"))
                        .map(List::of)
                        .findFirst())
                .ifPresent(this::add);
    }

    /** The bands in a line's cell under "LTE band", or under "NR band", in a table of pairs. */
    private List<String> bands(List<String> line, boolean ofNr) {
        return IntStream.range(
                        0, onTheSubject ? Math.min(line.size(), lines.get(0).size()) : 0)
                .filter(column -> Subject.of(cell(0, column))
                        .marks(Subject.Aspect.GENERATION)
                        .equals(Set.of(ofNr ? "5" : "4")))
                .boxed()
                .flatMap(column -> Stream.of(line.get(column).split(" ?[,;/] ?", -1))
                        .map(band -> bandUnder(cell(0, column), band)))
                .filter(TogetherTables::isBand)
                .toList();
    }

    /** A bare number is a band of the generation that its header names first. */
    private static String bandUnder(String header, String cell) {
        CellularMode named = CellularMode.of("", header.split("[/\\\\]", 2)[0], null);
        return !Numerals.isPlain(cell) || cell.isEmpty() || named.lte() == named.nr()
                ? cell
                : (named.nr() ? "n" : "B") + cell;
    }

    private static boolean isBand(String name) {
        CellularMode mode = CellularMode.of("", name, null);
        return mode.lteBands().size() + mode.nrBands().size() == 1
                && !NOTATION.matcher(name).find();
    }

    private static boolean namesARadio(String name) {
        return !SummedRadios.member(name).technologies().isEmpty();
    }

    private void add(List<String> names) {
        if (names.size() > 1 && names.stream().allMatch(TogetherTables::isBand)) {
            pairs.add(String.join("+", names));
        } else if (onTheSubject && !names.isEmpty()) {
            together.add(names);
        }
    }
}
