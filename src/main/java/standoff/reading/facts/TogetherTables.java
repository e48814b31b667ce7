package standoff.reading.facts;

import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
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

    private final List<List<String>> lines = new ArrayList<>();
    private final List<String> head;
    private final List<List<String>> body;
    private final boolean onTheSubject;
    private final boolean crossesTick;
    private final List<List<String>> together = new ArrayList<>();
    private final List<List<String>> apart = new ArrayList<>();
    private final List<String> pairs = new ArrayList<>();

    private TogetherTables(List<Line> block, String around) {
        block.forEach(line -> lines.add(line.cells().stream().map(Texts::label).toList()));
        this.head = lines.get(0);
        this.body = lines.subList(1, lines.size());
        String words = Texts.folded(around + " " + String.join(" ", head));
        this.onTheSubject = Term.TOGETHER.in(words) || Term.COMBINATION.in(words);
        // An X is a tick, unless the table has other ticks and no blanks.
        List<String> marks = body.stream().flatMap(List::stream).toList();
        this.crossesTick = marks.stream().noneMatch(cell -> is(TICK, cell)) || marks.contains("");
    }

    static List<TogetherTable> in(Facts facts) {
        NavigableMap<Place, Section> lines = new TreeMap<>(Place.IN_ORDER);
        facts.sentences().forEach(sentence -> lines.put(sentence.place().wholeLine(), sentence.section()));
        for (Listing listing : facts.listings()) {
            if (listing.purpose() != TablePurpose.BANDS && listing.entries().size() <= MOST_LINES) {
                lines.put(listing.place().wholeLine(), listing.section());
                concat(listing.entries(), listing.sums())
                        .forEach(each -> lines.put(each.place().wholeLine(), listing.section()));
            }
        }
        Document document = facts.document();
        lines.keySet().removeIf(place -> document.line(place).looks().hidden());
        List<TogetherTable> tables = new ArrayList<>();
        for (List<Line> block :
                blocks(lines.keySet().stream().map(document::line).toList())) {
            List<Place> places = block.stream().map(Line::place).toList();
            Place above = lines.lowerKey(places.get(0));
            String title = requireNonNull(lines.get(places.get(0))).title();
            String around = title + " " + (above == null ? "" : document.text(above));
            new TogetherTables(block, around).read(places).ifPresent(tables::add);
        }
        return tables;
    }

    /** Runs of lines in one table: a blank line ends one, unless it is the rule under a header, and so does a change between one cell and several. */
    private static List<List<Line>> blocks(List<Line> lines) {
        List<List<Line>> blocks = new ArrayList<>();
        List<Line> block = List.of();
        for (Line line : those(lines, each -> each.kind().tabular())) {
            Line above = block.isEmpty() ? line : block.get(block.size() - 1);
            boolean next = above.samePart(line)
                    && above.place().line() + 1 == line.place().line();
            boolean near = line.number() - above.number() <= (block.size() == 1 ? 2 : 1);
            if (!next || !(line.in(Part.Kind.TABLE) || (near && (above.width() > 1) == (line.width() > 1)))) {
                block = new ArrayList<>();
                blocks.add(block);
            }
            block.add(line);
        }
        return those(blocks, each -> each.size() <= MOST_LINES);
    }

    private Optional<TogetherTable> read(List<Place> places) {
        List<String> cells =
                lines.stream().flatMap(List::stream).map(Texts::folded).toList();
        boolean results = cells.stream().anyMatch(RESULT.asPredicate());
        List<String> unread = new ArrayList<>();
        for (int line : results || !ticked() ? indices(lines.size(), i -> !denied(lines.get(i))) : List.<Integer>of()) {
            int before = pairs.size() + together.size();
            listed(lines.get(line), results);
            if (line > 0 && before == pairs.size() + together.size()) {
                unread.add(Texts.folded(String.join(" ", lines.get(line))));
            }
        }
        // Notation may stand in a table of the product's details, whose other lines are about other things.
        boolean inNotation = together.isEmpty() && pairs.stream().noneMatch(pair -> pair.contains("+"));
        boolean whole = !results
                && cells.stream().noneMatch(Term.SAMPLE::in)
                && unread.stream().allMatch(line -> inNotation && !Term.COMBINATION.in(line) && !Term.EVERY.in(line));
        boolean any = !together.isEmpty() || !pairs.isEmpty() || !apart.isEmpty();
        return any ? Optional.of(new TogetherTable(places, together, apart, pairs, whole)) : Optional.empty();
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

    private static String cell(List<String> line, int column) {
        return column < line.size() ? line.get(column) : "";
    }

    /** Reads a grid of ticks, and says whether it is one. */
    private boolean ticked() {
        List<Integer> columns = indices(
                head.size(),
                i -> i > 0 && !head.get(i).isEmpty() && body.stream().allMatch(line -> isMark(cell(line, i))));
        Function<List<String>, List<Integer>> ticked = line -> those(columns, column -> ticks(cell(line, column)));
        Function<List<String>, String> name =
                line -> String.join(" ", line.subList(0, Math.min(line.size(), columns.get(0))))
                        .strip();
        if (columns.size() < 2
                || body.stream().map(ticked).allMatch(List::isEmpty)
                || body.stream().map(name).anyMatch(NOTATION.asPredicate().or(text -> text.contains("+")))) {
            return false;
        }
        Function<List<String>, String> band = line -> bandUnder(head.get(0), name.apply(line));
        if (body.stream().map(band).noneMatch(TogetherTables::namesARadio)) {
            body.forEach(line -> add(ticked.apply(line).stream().map(head::get).toList()));
        } else if (columns.stream().map(head::get).noneMatch(TogetherTables::namesARadio)) {
            for (int column : columns) {
                List<List<String>> members = those(body, line -> ticks(cell(line, column)));
                add(members.stream().map(name).toList());
            }
        } else {
            body.forEach(line -> columns.forEach(i -> crossing(List.of(band.apply(line), head.get(i)), cell(line, i))));
        }
        return true;
    }

    private void crossing(List<String> both, String mark) {
        if (ticks(mark)) {
            add(both);
        } else if (onTheSubject && !both.stream().allMatch(TogetherTables::isBand)) {
            apart.add(both);
        }
    }

    private void listed(List<String> line, boolean results) {
        line.forEach(cell -> NOTATION.matcher(cell).results().forEach(entry -> pairs.add(entry.group())));
        bands(line, "5").forEach(nr -> bands(line, "4").forEach(anchor -> pairs.add(anchor + "+" + nr)));
        List<String> limited =
                those(line, cell -> !results && cell.matches("(?i).*\\b(?:only|alone)\\b.*") && !isBand(cell));
        Optional<String> alone =
                first(limited, cell -> SummedRadios.member(cell).technologies().size() == 1);
        line.stream()
                .map(cell -> List.of(cell.split("\\s*[+&]\\s*", -1)))
                .filter(names -> names.size() > 1 && !names.contains(""))
                .filter(names -> !results || names.stream().allMatch(TogetherTables::isBand))
                .findFirst()
                .or(() -> alone.map(List::of))
                .ifPresent(this::add);
    }

    /** The bands of one generation in a line of a table of pairs, as under "LTE band" or "NR band". */
    private List<String> bands(List<String> line, String generation) {
        IntPredicate headed =
                i -> Subject.of(head.get(i)).marks(Subject.Aspect.GENERATION).equals(Set.of(generation));
        return indices(onTheSubject ? head.size() : 0, headed).stream()
                .flatMap(i -> Stream.of(cell(line, i).split(" ?[,;/] ?", -1)).map(band -> bandUnder(head.get(i), band)))
                .filter(TogetherTables::isBand)
                .toList();
    }

    /** A bare number is a band of the generation that its header names first. */
    private static String bandUnder(String header, String cell) {
        CellularMode named = CellularMode.of("", header.split("[/\\\\]", 2)[0], null);
        boolean number = Numerals.isPlain(cell) && !cell.isEmpty();
        return number && named.lte() != named.nr() ? (named.nr() ? "n" : "B") + cell : cell;
    }

    private static boolean isBand(String name) {
        CellularMode mode = CellularMode.of("", name, null);
        int bands = mode.lteBands().size() + mode.nrBands().size();
        return bands == 1 && !NOTATION.matcher(name).find();
    }

    private static boolean namesARadio(String name) {
        return SummedRadios.member(name).hasTechnology();
    }

    private void add(List<String> names) {
        if (names.size() > 1 && names.stream().allMatch(TogetherTables::isBand)) {
            pairs.add(String.join("+", names));
        } else if (onTheSubject && !names.isEmpty()) {
            together.add(names);
        }
    }
}
