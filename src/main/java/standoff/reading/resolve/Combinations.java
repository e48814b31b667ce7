package standoff.reading.resolve;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.files.CombinationsColumn;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.facts.OwnTables;
import standoff.reading.facts.SummedRadios;
import standoff.reading.facts.TogetherTable;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** Radios transmit together, unless a table of combinations, the printed sums or the user say otherwise. */
public final class Combinations {
    /** The key that is taken for all radios together, and left out for one at a time. */
    public static final String ALL = "all together";

    private static final String AS_SUMMED = "printed sums";
    private static final Option TOGETHER = Option.take("All can transmit together", ALL);
    private static final int MOST_PAIRED = 12;

    private final Device device;
    private final List<ReadRow> rows;
    private final RadioIndex index;
    private final List<Radio> radios;
    private final ReadingLog log;

    private Combinations(Device device, List<ReadRow> rows, ReadingLog log) {
        this.device = device;
        this.rows = rows;
        this.index = new RadioIndex(device.rows());
        this.radios = index.radios();
        this.log = log;
    }

    /** The device with its combinations. */
    static Device of(Device device, List<ReadRow> rows, ReadingLog log) {
        Optional<Boolean> all = log.decision(ALL);
        if (!rows.isEmpty() && rows.get(0).table().uses(Meaning.COMBINATIONS)) {
            Map<Integer, String> names =
                    new HashMap<>(log.ownExport ? OwnTables.combinationNames(log.document) : Map.of());
            rows.stream()
                    .map(row -> row.text(Meaning.COMBINATION_NAMES))
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> names.putAll(CombinationsColumn.names(text)));
            return device.withCombinations(
                    CombinationsColumn.read(device, row -> rows.get(row).text(Meaning.COMBINATIONS), names));
        }
        boolean silent = !log.about.speaksOfTogether() && log.about.sums.isEmpty();
        return all.orElse(silent && log.choices.decided().isEmpty())
                ? device
                : new Combinations(device, rows, log).settle(all.isPresent());
    }

    private Device settle(boolean alone) {
        List<List<Radio>> apart = those(pairs(), pair -> log.leavesOut(key(pair)));
        if (alone || !apart.isEmpty()) {
            return alone ? oneAtATime() : with(without(apart));
        }
        List<TogetherTable> tables = those(log.about.togetherTables, TogetherTable::givesCombinations);
        List<List<String>> ticked =
                tables.stream().flatMap(table -> table.together().stream()).toList();
        List<List<Subject>> sums =
                log.about.sums.stream().map(SummedRadios::members).toList();
        List<List<Radio>> summed = sums.stream().map(this::named).distinct().toList();
        if (!tables.isEmpty() && ticked.stream().flatMap(List::stream).allMatch(this::isUnderstood)) {
            List<List<Radio>> sets =
                    tabled(tables, concat(ticked.stream().map(this::called).toList(), summed));
            log.read(tables, Texts.count(sets.size(), "combination"));
            return sets.get(0).equals(radios) ? device : with(sets);
        }
        Stream<List<Radio>> terms = sums.stream().flatMap(List::stream).map(each -> named(List.of(each)));
        boolean traced = !summed.isEmpty() && terms.noneMatch(List::isEmpty);
        // Several sums between them have every radio, and none has all.
        if (traced && !summed.contains(radios) && unnamed(summed).isEmpty()) {
            askAboutSums();
            return with(summed);
        }
        boolean said = log.choices.radios() == Choices.Radios.PER_PATH
                || log.choices.radios() == Choices.Radios.PER_LABEL
                || summed.contains(radios);
        if (radios.size() > 1 && !said && !log.about.spokenOfTogether.isEmpty()) {
            askWhich();
        }
        return device;
    }

    private void askAboutSums() {
        String sum = log.document.quote(log.about.sums.get(0).place());
        log.note(
                "stated-combinations",
                "Which radios transmit together was taken from the printed sums, such as " + sum + ".");
        if (log.decision(AS_SUMMED).isEmpty()) {
            String text = "The document sums only some of the radios together, as in " + sum
                    + ". With all of them the verdict is worse. Can they all transmit at once?";
            log.askIfItMatters(Topic.TOGETHER, text, Option.take("Only as they are summed", AS_SUMMED), TOGETHER);
        }
    }

    private void askWhich() {
        List<Option> options = new ArrayList<>(List.of(TOGETHER));
        for (List<Radio> pair : those(pairs(), each -> radios.size() > 2 && isSpokenOf(each))) {
            options.add(Option.leaveOut("All but " + name(pair, " with "), key(pair)));
        }
        options.add(Option.leaveOut("One at a time", ALL));
        String text = "The verdict turns on which radios can transmit at once." + log.quoteOnTogether()
                + " Which can? For other combinations, use --together or the Together tab.";
        log.doubt(new Doubt(Topic.TOGETHER, "", null, null, this::oneAtATime, new Question(text, options, false), 0));
    }

    private Device oneAtATime() {
        return with(radios.stream().map(List::of).toList());
    }

    /** Each set of radios is in the device's order. */
    private Device with(List<List<Radio>> sets) {
        Function<Radio, Member> whole = radio -> new Member.WholeRadio(radio.id());
        return device.withCombinations(sets.stream()
                .map(set -> Combination.of(set.stream().map(whole).toList()))
                .toList());
    }

    private List<List<Radio>> pairs() {
        List<Radio> some = radios.subList(0, Math.min(radios.size(), MOST_PAIRED));
        return some.stream()
                .flatMap(one -> some.stream().skip(some.indexOf(one) + 1L).map(other -> List.of(one, other)))
                .toList();
    }

    private static String name(List<Radio> pair, String between) {
        return pair.get(0).name() + between + pair.get(1).name();
    }

    private static String key(List<Radio> pair) {
        return Texts.folded(name(pair, " + "));
    }

    private boolean isSpokenOf(List<Radio> pair) {
        return log.about.spokenOfTogether.stream()
                .map(sentence -> sentence.subject().unmarked())
                .anyMatch(subject -> named(List.of(subject)).containsAll(pair));
    }

    /** The radios that have a row which one of these names. */
    private List<Radio> named(List<Subject> members) {
        List<Subject> known = those(members, Subject::hasTechnology);
        Predicate<ReadRow> fits = row -> known.stream().anyMatch(each -> each.fit(row.subject(), row.frequency()) > 0);
        return those(
                radios, radio -> index.rowsOf(radio).stream().map(rows::get).anyMatch(fits));
    }

    /** The same, by their own names too. */
    private List<Radio> called(List<String> names) {
        List<Radio> named = named(names.stream().map(SummedRadios::member).toList());
        return those(radios, radio -> named.contains(radio) || names.stream().anyMatch(radio.name()::equalsIgnoreCase));
    }

    private List<Radio> unnamed(List<List<Radio>> sets) {
        return those(radios, radio -> sets.stream().noneMatch(set -> set.contains(radio)));
    }

    /** A name that is no radio's, and no technology's, may be any radio's. */
    private boolean isUnderstood(String name) {
        return !called(List.of(name)).isEmpty() || SummedRadios.member(name).hasTechnology();
    }

    /** The largest sets of radios that hold none of these pairs. */
    private List<List<Radio>> without(List<List<Radio>> pairs) {
        List<List<Radio>> sets = List.of(radios);
        for (List<Radio> pair : pairs) {
            sets = sets.stream()
                    .flatMap(set -> set.containsAll(pair)
                            ? pair.stream().map(out -> those(set, radio -> !radio.equals(out)))
                            : Stream.of(set))
                    .distinct()
                    .toList();
        }
        return largest(sets);
    }

    private static List<List<Radio>> largest(List<List<Radio>> all) {
        return those(all, set -> all.stream().noneMatch(other -> other.size() > set.size() && other.containsAll(set)));
    }

    /** What the tables allow, with these sets that they tick or that are summed. A radio that none names is in every one. */
    private List<List<Radio>> tabled(List<TogetherTable> tables, List<List<Radio>> sets) {
        Stream<List<String>> crossed = tables.stream().flatMap(table -> table.apart().stream());
        List<List<Radio>> apart = crossed.map(this::called).toList();
        if (!apart.isEmpty()) {
            return without(those(
                    apart, pair -> pair.size() == 2 && sets.stream().noneMatch(set -> set.containsAll(pair))));
        }
        List<Radio> unnamed = unnamed(sets);
        Stream<List<Radio>> whole = sets.stream().map(set -> those(radios, concat(set, unnamed)::contains));
        return largest(whole.distinct().toList());
    }
}
