package standoff.reading.facts.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import standoff.bands.Subject;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** The use of each of a table's columns, as it is being settled, with the questions that this raises. */
public final class Roles {
    final Table table;
    private final ColumnUse[] uses;
    private final boolean[] chosen;
    private final boolean[] settled;
    private final BitSet unitGiven = new BitSet();
    private final List<OpenPoint> open = new ArrayList<>();
    private final Set<Integer> unread = new HashSet<>();
    private final Set<String> keysUsed = new HashSet<>();

    Roles(Table table, Choices choices) {
        this.table = table;
        int count = table.headers().size();
        uses = new ColumnUse[count];
        chosen = new boolean[count];
        settled = new boolean[count];
        Arrays.fill(uses, ColumnUse.IGNORED);
        choices.columns().forEach((key, use) -> {
            for (int column = 0; column < count; column++) {
                if (key.equals(Integer.toString(column + 1))
                        || sameWords(key, header(column).text())) {
                    uses[column] =
                            use.unit().isEmpty() ? new ColumnUse(use.meaning(), unitFor(column, use.meaning())) : use;
                    chosen[column] = true;
                    unitGiven.set(column, !use.unit().isEmpty());
                    settled[column] = true;
                    keysUsed.add(key);
                }
            }
        });
    }

    private static boolean sameWords(String one, String other) {
        return Texts.normalise(Texts.label(one)).equalsIgnoreCase(Texts.normalise(Texts.label(other)));
    }

    Header header(int column) {
        return table.header(column);
    }

    /** The unit in a column's header. */
    String unit(int column) {
        return header(column).unit();
    }

    boolean says(int column, Term term) {
        return header(column).says(term);
    }

    boolean says(int column, String words) {
        return header(column).says(words);
    }

    ColumnUse use(int column) {
        return uses[column];
    }

    public List<OpenPoint> openPoints() {
        return open;
    }

    /** The columns that the user named, or that are not read for a known reason. */
    public Set<Integer> explained() {
        return Set.copyOf(where(column -> settled[column] && !unread.contains(column)));
    }

    public List<ColumnUse> uses() {
        return List.of(uses);
    }

    public Set<String> keysUsed() {
        return keysUsed;
    }

    /** Whether the user said what the column holds. */
    boolean chosen(int column) {
        return chosen[column];
    }

    boolean unread(int column) {
        return unread.contains(column);
    }

    boolean unitGiven(int column) {
        return unitGiven.get(column);
    }

    boolean settled(int column) {
        return settled[column];
    }

    /** The columns of a kind that have no use yet. */
    List<Integer> open(Meaning kind) {
        List<Integer> open = where(column -> !settled[column] && header(column).kind() == kind);
        // What is hidden is never chosen over what is shown.
        return preferring(open, column -> !table.hidden(column));
    }

    boolean hasUse(Meaning meaning) {
        return !used(meaning).isEmpty();
    }

    List<Integer> used(Meaning meaning) {
        return where(column -> uses[column].meaning() == meaning);
    }

    /** The columns of the power, or of the measured one where that stands alone. */
    List<Integer> powers() {
        return used(used(Meaning.POWER).isEmpty() ? Meaning.MEASURED : Meaning.POWER);
    }

    List<Integer> where(IntPredicate test) {
        return IntStream.range(0, uses.length).filter(test).boxed().toList();
    }

    static List<Integer> those(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }

    /** Those that pass the test, or all of them if none does. */
    static List<Integer> preferring(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> preferred = those(columns, test);
        return preferred.isEmpty() ? columns : preferred;
    }

    /** Keeps a column that is not understood from being taken for an input. */
    void setUnread(int column, Meaning meaning) {
        set(column, meaning);
        unread.add(column);
    }

    void set(List<Integer> columns, Meaning meaning) {
        columns.forEach(column -> set(column, meaning));
    }

    void set(int column, Meaning meaning) {
        set(column, meaning, unitFor(column, meaning));
    }

    void set(int column, Meaning meaning, String unit) {
        uses[column] = new ColumnUse(meaning, unit);
        settled[column] = true;
    }

    /** The header's unit, if it is one for this meaning. */
    private String unitFor(int column, Meaning meaning) {
        Header header = header(column);
        String unit = meaning.units().contains(header.unit()) ? header.unit() : "";
        boolean input = meaning == Meaning.POWER || meaning == Meaning.MEASURED;
        if (input && unit.equals("dBµV/m")) {
            return header.at() == null ? unit : unit + " @ " + header.at();
        }
        boolean withForm =
                input ? header.radiated() : meaning == Meaning.PRINTED_EIRP && header.form() == PowerForm.ERP;
        return withForm ? unit + " " + header.form() : unit;
    }

    /** Whether some cell is a bare number that the column gives no unit. */
    boolean lacksUnit(int column) {
        String unit = uses[column].unit();
        return (unit.isEmpty() || unit.startsWith(" ")) && table.values(column).anyMatch(Numerals::isBare);
    }

    /** The first numbers of a column, roughly; enough to tell what kind of column it is. */
    double[] sample(int column) {
        return table.entries().stream()
                .limit(Table.SAMPLE)
                .mapToDouble(entry -> Numerals.roughly(table.cell(entry, column)))
                .toArray();
    }

    void askUnit(int column, String... units) {
        Meaning meaning = uses[column].meaning();
        String form = uses[column].unit();
        ask(
                OpenPoint.Kind.MISSING,
                column,
                table.name(column) + " has no unit. Which is it in?",
                Arrays.stream(units)
                        .map(unit -> option(unit + form, column, new ColumnUse(meaning, unit + form)))
                        .toList());
    }

    /** Gives the meaning to the one candidate, or to the first while asking which it is. */
    void chooseOne(List<Integer> candidates, Meaning meaning) {
        if (candidates.isEmpty() || !used(meaning).isEmpty()) {
            return;
        }
        int first = candidates.get(0);
        List<Integer> rivals = those(candidates, column -> column == first || differ(first, column));
        if (rivals.size() > 1) {
            List<Question.Option> options = new ArrayList<>();
            rivals.forEach(column -> options.add(option(table.key(column), column, ColumnUse.of(meaning))));
            addedUp(rivals, meaning).ifPresent(options::add);
            String name = meaning.toString().toLowerCase(Locale.ROOT);
            ask(OpenPoint.Kind.RIVALS, first, names(rivals) + " could each be the " + name + ". Which is it?", options);
        }
        set(first, meaning);
    }

    /** The powers of several antennas may be one transmission, and several losses or duties may all apply. */
    Optional<Question.Option> addedUp(List<Integer> rivals, Meaning meaning) {
        if (meaning == Meaning.LOSS || meaning == Meaning.DUTY) {
            return Optional.of(option("They all apply", rivals, column -> ColumnUse.of(meaning)));
        }
        boolean antennas = rivals.stream()
                .noneMatch(column ->
                        header(column).subject().marks(Subject.Aspect.ANTENNA).isEmpty());
        return meaning == Meaning.POWER && antennas
                ? Optional.of(option(
                        "They add up",
                        rivals,
                        column -> ColumnUse.of(column == rivals.get(0) ? meaning : Meaning.CHAIN_POWER)))
                : Optional.empty();
    }

    String names(List<Integer> columns) {
        return Texts.list(columns.stream().map(table::name).toList());
    }

    void ask(OpenPoint.Kind kind, int column, String text, List<Question.Option> options) {
        String sentence = Character.toUpperCase(text.charAt(0)) + text.substring(1);
        open.add(new OpenPoint(kind, column, new Question(sentence, options, kind == OpenPoint.Kind.MISSING)));
    }

    void ask(OpenPoint.Kind kind, int column, String text, Question.Option... options) {
        ask(kind, column, text, List.of(options));
    }

    Question.Option option(String label, int column, ColumnUse use) {
        return Question.Option.column(label, table.key(column), use);
    }

    /** One answer that gives each of several columns its use. */
    Question.Option option(String label, List<Integer> columns, IntFunction<ColumnUse> use) {
        return Question.Option.all(
                label,
                columns.stream()
                        .map(column -> option("", column, use.apply(column)))
                        .toList());
    }

    private boolean differ(int one, int other) {
        boolean sameUnit = header(one).unit().equals(header(other).unit());
        return table.entries().stream()
                .anyMatch(entry -> !table.cell(entry, other).isEmpty()
                        && !(sameUnit && table.cell(entry, one).equals(table.cell(entry, other))));
    }
}
