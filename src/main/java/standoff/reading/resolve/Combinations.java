package standoff.reading.resolve;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.files.CombinationsColumn;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.document.Place;
import standoff.reading.facts.OwnTables;
import standoff.reading.facts.SummedRadios;
import standoff.reading.facts.TogetherTable;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** Radios transmit together, unless a table of combinations, the printed sums or the user say otherwise. */
public final class Combinations {
    /** The key that is taken for all radios together, and left out for one at a time. */
    public static final String ALL = "all together";

    private static final int MOST_PAIRED = 12;

    /** LTE and NR are modes of one modem, which pair. */
    private static final Set<String> PAIRED = Set.of("4", "5");

    private static final List<Subject.Aspect> PARTS = List.of(
            Subject.Aspect.ANTENNA, Subject.Aspect.GENERATION, Subject.Aspect.BLUETOOTH_KIND, Subject.Aspect.GIGAHERTZ);

    private final List<ReadRow> rows;
    private final RadioIndex index;
    private final List<Radio> radios;
    private final ReadingLog log;

    private Combinations(Device device, List<ReadRow> rows, ReadingLog log) {
        this.rows = rows;
        this.index = new RadioIndex(device.rows());
        this.radios = index.radios();
        this.log = log;
    }

    /** The device with its combinations. */
    static Device of(Device device, List<ReadRow> rows, ReadingLog log) {
        Optional<Boolean> all = log.decision(ALL);
        if (!rows.isEmpty() && rows.get(0).settled().column(Meaning.COMBINATIONS) >= 0) {
            return device.withCombinations(CombinationsColumn.read(
                    device,
                    position -> {
                        int column = rows.get(position).settled().column(Meaning.COMBINATIONS);
                        return column < 0 ? "" : rows.get(position).text(column);
                    },
                    names(rows, log)));
        }
        return all.orElse(false)
                        || (log.choices.decided().isEmpty()
                                && log.facts.spokenOfTogether().isEmpty()
                                && log.facts.sums().isEmpty()
                                && log.facts.togetherTables().isEmpty())
                ? device
                : new Combinations(device, rows, log).settle(device, all.isPresent());
    }

    private static Map<Integer, String> names(List<ReadRow> rows, ReadingLog log) {
        Map<Integer, String> names =
                new HashMap<>(log.facts.ownExport() ? OwnTables.combinationNames(log.facts.document()) : Map.of());
        for (ReadRow row : rows) {
            int column = row.settled().column(Meaning.COMBINATION_NAMES);
            if (column >= 0 && !row.text(column).isEmpty()) {
                names.putAll(CombinationsColumn.names(row.text(column)));
            }
        }
        return names;
    }

    private Device settle(Device device, boolean alone) {
        List<Set<Radio>> each = radios.stream().map(Set::of).toList();
        List<Set<Radio>> apart =
                pairs().filter(pair -> log.leavesOut(key(pair))).toList();
        if (alone || !apart.isEmpty()) {
            return with(device, alone ? each : without(apart));
        }
        List<TogetherTable> tables = log.facts.togetherTables().stream()
                .filter(table -> table.whole()
                        && !(table.together().isEmpty() && table.apart().isEmpty()))
                .toList();
        if (!tables.isEmpty()
                && tables.stream()
                        .flatMap(table -> table.together().stream())
                        .flatMap(List::stream)
                        .allMatch(this::isUnderstood)) {
            List<Set<Radio>> sets = tabled(tables);
            log.read(tables, Texts.count(sets.size(), "combination"));
            return sets.get(0).size() == radios.size() ? device : with(device, sets);
        }
        Question.Option all = Question.Option.take("All can transmit together", ALL);
        List<Set<Radio>> summed = summed();
        if (!summed.isEmpty()) {
            Place place = log.facts.sums().get(0).place();
            log.note(
                    "stated-combinations",
                    "Which radios transmit together was taken from the printed sums, such as " + log.keys.quote(place)
                            + ".");
            Question.Option asSummed = Question.Option.take("Only as they are summed", "printed sums");
            if (log.decision("printed sums").isEmpty()) {
                log.askIfItMatters(
                        Topic.TOGETHER,
                        new Question(
                                "The document sums only some of the radios together, as in " + log.keys.quote(place)
                                        + ". With all of them the verdict is worse. Can they all transmit at once?",
                                List.of(asSummed, all),
                                false));
            }
            return with(device, summed);
        }
        boolean said = log.choices.radios() == Choices.Radios.PER_PATH
                || log.choices.radios() == Choices.Radios.PER_LABEL
                || log.facts.sums().stream()
                        .anyMatch(sum -> sum.members().stream()
                                        .flatMap(member -> radiosOf(member).stream())
                                        .distinct()
                                        .count()
                                == radios.size());
        if (radios.size() > 1 && !said && !log.facts.spokenOfTogether().isEmpty()) {
            Stream<Question.Option> butOnePair = pairs().filter(pair -> radios.size() > 2 && isSpokenOf(pair))
                    .map(pair -> Question.Option.leaveOut("All but " + name(pair, " with "), key(pair)));
            Question question = new Question(
                    "The verdict turns on which radios can transmit at once." + quote(log)
                            + " Which can? For other combinations, use --together or the Together tab.",
                    Stream.of(Stream.of(all), butOnePair, Stream.of(Question.Option.leaveOut("One at a time", ALL)))
                            .flatMap(options -> options)
                            .toList(),
                    false);
            log.doubt(new Doubt(Topic.TOGETHER, "", null, null, () -> with(device, each), question, 0));
        }
        return device;
    }

    /** What the document says of it, as the end of a question. */
    static String quote(ReadingLog log) {
        return Stream.concat(log.facts.totals().stream(), log.facts.spokenOfTogether().stream())
                .limit(2)
                .map(sentence -> " The document says \"" + Texts.shortened(Texts.label(sentence.text()), 200) + "\" ("
                        + log.keys.where(sentence.place()) + ").")
                .collect(joining());
    }

    private Device with(Device device, List<Set<Radio>> sets) {
        return device.withCombinations(sets.stream()
                .map(set -> Combination.of(radios.stream()
                        .filter(set::contains)
                        .<Member>map(radio -> new Member.WholeRadio(radio.id()))
                        .toList()))
                .toList());
    }

    private Stream<Set<Radio>> pairs() {
        int count = Math.min(radios.size(), MOST_PAIRED);
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> IntStream.range(i + 1, count).mapToObj(j -> Set.of(radios.get(i), radios.get(j))));
    }

    private String name(Set<Radio> pair, String between) {
        return radios.stream().filter(pair::contains).map(Radio::name).collect(joining(between));
    }

    private String key(Set<Radio> pair) {
        return Texts.folded(name(pair, " + "));
    }

    private boolean isSpokenOf(Set<Radio> pair) {
        return log.facts.spokenOfTogether().stream()
                .anyMatch(sentence -> radiosOf(new Subject(sentence.subject().technologies(), Map.of()))
                        .containsAll(pair));
    }

    private Set<Radio> radiosOf(Subject member) {
        return radios.stream()
                .filter(radio -> index.rowsOf(radio).stream()
                        .anyMatch(i ->
                                member.fit(rows.get(i).subject(), rows.get(i).frequency()) > 0))
                .collect(toSet());
    }

    /** The largest sets of radios that hold none of these pairs. */
    private List<Set<Radio>> without(List<Set<Radio>> pairs) {
        List<Set<Radio>> sets = List.of(Set.copyOf(radios));
        for (Set<Radio> pair : pairs) {
            sets = sets.stream()
                    .flatMap(set -> set.containsAll(pair)
                            ? radios.stream()
                                    .filter(pair::contains)
                                    .map(out -> set.stream()
                                            .filter(radio -> !radio.equals(out))
                                            .collect(toSet()))
                            : Stream.of(set))
                    .distinct()
                    .toList();
        }
        return largest(sets);
    }

    private static List<Set<Radio>> largest(List<Set<Radio>> all) {
        return all.stream()
                .filter(set -> all.stream().noneMatch(other -> other.size() > set.size() && other.containsAll(set)))
                .toList();
    }

    /** A name that is no radio's, and no technology's, may be any radio's. */
    private boolean isUnderstood(String name) {
        return !radiosOf(List.of(name)).isEmpty()
                || !SummedRadios.member(name).technologies().isEmpty();
    }

    private Set<Radio> radiosOf(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.concat(
                        radios.stream().filter(radio -> radio.name().equalsIgnoreCase(name)),
                        SummedRadios.member(name).technologies().isEmpty()
                                ? Stream.empty()
                                : radiosOf(SummedRadios.member(name)).stream()))
                .collect(toSet());
    }

    /** What the tables and the printed sums allow. A radio that no table names is in every combination. */
    private List<Set<Radio>> tabled(List<TogetherTable> tables) {
        List<Set<Radio>> sets = Stream.concat(
                        tables.stream()
                                .flatMap(table -> table.together().stream())
                                .map(this::radiosOf),
                        log.facts.sums().stream()
                                .map(sum -> sum.members().stream()
                                        .filter(member -> !member.technologies().isEmpty())
                                        .flatMap(member -> radiosOf(member).stream())
                                        .collect(toSet())))
                .toList();
        if (tables.stream().anyMatch(table -> !table.apart().isEmpty())) {
            return without(tables.stream()
                    .flatMap(table -> table.apart().stream())
                    .map(this::radiosOf)
                    .filter(pair -> pair.size() == 2 && sets.stream().noneMatch(set -> set.containsAll(pair)))
                    .distinct()
                    .toList());
        }
        List<Radio> unnamed = radios.stream()
                .filter(radio -> sets.stream().noneMatch(set -> set.contains(radio)))
                .toList();
        return largest(sets.stream()
                .map(set -> Stream.concat(set.stream(), unnamed.stream()).collect(toSet()))
                .distinct()
                .toList());
    }

    /** The radios of each printed sum, if several sums between them have every radio and none has all. */
    private List<Set<Radio>> summed() {
        List<SummedRadios> sums = log.facts.sums();
        List<Set<Radio>> sets = sums.stream()
                .map(sum -> sum.members().stream()
                        .flatMap(member -> radiosOf(member).stream())
                        .collect(toSet()))
                .distinct()
                .toList();
        boolean whole = sums.stream()
                        .flatMap(sum -> sum.members().stream())
                        .noneMatch(member -> radiosOf(member).isEmpty())
                && sets.stream().flatMap(Set::stream).distinct().count() == radios.size()
                && sets.stream().allMatch(set -> set.size() < radios.size());
        return whole ? sets : List.of();
    }

    /** The technologies that have two radios, since a printed sum adds two of their parts, with what tells those apart. */
    static Map<Technology, Subject.Aspect> partedBySums(List<SummedRadios> sums) {
        Map<Technology, Subject.Aspect> parted = new EnumMap<>(Technology.class);
        for (SummedRadios sum : sums) {
            for (Subject one : sum.members()) {
                sum.members().stream()
                        .filter(other -> one.technologies().equals(other.technologies()))
                        .flatMap(other -> PARTS.stream()
                                .filter(aspect -> aspect != Subject.Aspect.GENERATION
                                        || !PAIRED.containsAll(one.marks(aspect))
                                        || !PAIRED.containsAll(other.marks(aspect)))
                                .filter(aspect -> !one.marks(aspect).isEmpty()
                                        && Collections.disjoint(one.marks(aspect), other.marks(aspect)))
                                .filter(aspect -> aspect == Subject.Aspect.BLUETOOTH_KIND
                                        || !other.marks(aspect).isEmpty()))
                        .forEach(aspect -> one.technologies().forEach(technology -> parted.put(technology, aspect)));
            }
        }
        return parted;
    }
}
