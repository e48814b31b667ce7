package standoff.reading;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import standoff.files.CombinationsColumn;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.reading.Statements.Statement;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.document.Place;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;

/** Makes combinations of what a document says. Where it does not plainly say, all radios transmit together. */
final class Combinations {
    private static final String KEY = "all together";
    private static final int MOST_RADIOS = 10;

    private final Statements said;
    private final List<Statement> statements;

    Combinations(Statements said) {
        this.said = said;
        this.statements = said.all();
    }

    /** The choices, with all radios together unless the user has said otherwise. */
    static Choices allUnlessDecided(Choices choices) {
        return choices.picks().decided().containsKey(KEY)
                ? choices
                : choices.withPicks(picks -> picks.deciding(KEY, true));
    }

    List<Combination> of(Device device, List<ReadRow> rows, Ledger ledger) {
        if (rows.get(0).settled().column(Meaning.COMBINATIONS) >= 0) {
            return CombinationsColumn.read(
                    device,
                    position -> rows.get(position).settled().column(Meaning.COMBINATIONS) < 0
                            ? ""
                            : rows.get(position)
                                    .text(rows.get(position).settled().column(Meaning.COMBINATIONS)));
        }
        if (statements.isEmpty()) {
            return List.of();
        }
        RadioIndex index = new RadioIndex(device.rows());
        List<Radio> radios = index.radios();
        Optional<Boolean> all = ledger.decision(KEY);
        if (all.orElse(false) || radios.size() < 2 || radios.size() > MOST_RADIOS) {
            return List.of();
        }
        Function<Subject, List<Radio>> named = member -> radios.stream()
                .filter(radio -> index.rowsOf(radio).stream()
                        .anyMatch(i ->
                                member.fit(rows.get(i).subject(), rows.get(i).frequency()) > 0))
                .toList();
        List<Statement> allowed =
                statements.stream().filter(each -> !each.denied()).toList();
        List<Set<Radio>> sets = allowed.isEmpty()
                ? allBut(radios, named)
                : allowed.stream()
                        .<Set<Radio>>map(each -> each.members().stream()
                                .flatMap(named.andThen(List::stream))
                                .collect(toCollection(LinkedHashSet::new)))
                        .distinct()
                        .toList();
        boolean understood = allowed.stream()
                .allMatch(each -> !each.worstCase()
                        && each.members().stream()
                                .noneMatch(member -> named.apply(member).isEmpty()));
        if (!understood || sets.stream().anyMatch(set -> set.size() == radios.size())) {
            return List.of();
        }
        Place place = statements.get(0).place();
        ledger.note(
                "stated-combinations",
                "Which radios transmit together was taken from " + ledger.handles.quote(place) + ".");
        if (said.leavesSomeOpen() && all.isEmpty()) {
            Question question = new Question(
                    ledger.handles.quote(place)
                            + (allowed.isEmpty()
                                    ? " may not hold for every radio or mode."
                                    : " names only some of the radios.")
                            + " With all the radios together the verdict is worse. Can they all transmit at once?",
                    List.of(
                            new Question.Option(
                                    "All can transmit together",
                                    "--take \"" + KEY + "\"",
                                    choices -> choices.withPicks(picks -> picks.deciding(KEY, true))),
                            new Question.Option(
                                    "Only as the document says",
                                    "--leave-out \"" + KEY + "\"",
                                    choices -> choices.withPicks(picks -> picks.deciding(KEY, false)))),
                    false);
            ledger.doubt(new Doubt(question, question.options().get(0).choose(), null, place));
        }
        return sets.stream()
                .map(set -> new Combination(radios.stream()
                        .filter(set::contains)
                        .<Member>map(radio -> new Member.WholeRadio(radio.id()))
                        .toList()))
                .toList();
    }

    /** The largest sets of radios that hold no pair which is said not to transmit together. */
    private List<Set<Radio>> allBut(List<Radio> radios, Function<Subject, List<Radio>> named) {
        Map<Subject, List<Radio>> radiosOf = new HashMap<>();
        BiPredicate<Radio, Radio> barred = (one, other) -> statements.stream().anyMatch(each -> {
            if (each.members().isEmpty()) {
                return !said.anySum();
            }
            // "5 GHz Wi-Fi" says nothing of the radio's other band.
            return each.members().stream()
                            .allMatch(member ->
                                    member.marks(Subject.Aspect.GIGAHERTZ).isEmpty())
                    && each.bars((first, second) ->
                            radiosOf.computeIfAbsent(first, named).contains(one)
                                    && radiosOf.computeIfAbsent(second, named).contains(other));
        });
        List<Set<Radio>> sets = new ArrayList<>();
        for (int bits = (1 << radios.size()) - 1; bits > 0; bits--) {
            BitSet chosen = BitSet.valueOf(new long[] {bits});
            Set<Radio> set = chosen.stream().mapToObj(radios::get).collect(toSet());
            if (sets.stream().noneMatch(larger -> larger.containsAll(set))
                    && set.stream()
                            .noneMatch(one ->
                                    set.stream().anyMatch(other -> !one.equals(other) && barred.test(one, other)))) {
                sets.add(set);
            }
        }
        return sets;
    }
}
