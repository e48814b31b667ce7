package standoff.reading;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Problem;
import standoff.assessment.Verdict;
import standoff.files.FileProblem;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Keys;
import standoff.project.Origin;
import standoff.project.Project;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Section;
import standoff.reading.facts.SetAside;
import standoff.reading.facts.TablePurpose;
import standoff.reading.resolve.UnusedPassage;
import standoff.rules.RuleSets;
import standoff.units.DecimalMark;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A document as it reads under some choices: the device, where each value came from, and what must be asked first. */
public final class Reading {
    /** Each trial reads the document again. What is past these limits is asked without one. */
    private static final int MOST_TRIALS = 60;

    private static final int MOST_ROWS_TRIED = 500_000;

    private final Facts facts;
    private final Choices choices;
    private final Assembly made;
    private final Project project;

    private Reading(Facts facts, Choices choices) {
        this.facts = facts;
        this.choices = choices;
        this.made = new Assembly(facts, choices);
        this.project = Project.of(made.device.withSources(plain() ? List.of() : List.of(source())))
                .withDetails(made.surroundings.details())
                .withNotes(made.ledger.notes(made.rows, made.device));
    }

    /** A {@link FileProblem} if a table's rows do not fit its header. A document with no rows reads as an empty device. */
    public static Reading of(Document document, Choices choices) {
        return new Reading(
                Facts.of(document, Tables.wanted(document, choices.picks().sheet())), choices);
    }

    /** Whether a document has rows under a header or labels of their own, as cells copied from a table have not. */
    public static boolean holdsRows(Document document) {
        try {
            Facts facts = Facts.of(document, Tables.wanted(document, ""));
            return facts.listings().stream()
                            .anyMatch(listing -> TablePurpose.of(listing) == TablePurpose.BANDS
                                    || (listing.has(Meaning.FREQUENCY)
                                            && TablePurpose.of(listing) != TablePurpose.LIMITS))
                    || (facts.figures().stream()
                                    .anyMatch(fact -> fact.kind() == Meaning.POWER
                                            && fact.label().says(Term.POWER))
                            && facts.figures().stream()
                                    .filter(fact -> fact.kind() == Meaning.POWER)
                                    .allMatch(fact -> document.line(fact.place()).cells().stream()
                                                            .filter(Numerals::isValue)
                                                            .count()
                                                    < 3
                                            || !fact.label().unit().isEmpty()));
        } catch (FileProblem e) {
            return false;
        }
    }

    /** The key that, when taken, adds a blank row for the user to fill. */
    public static String addedRow(int number) {
        return Assembly.ADDED + number;
    }

    /** The same document under other choices. */
    public Reading with(Choices others) {
        return others.picks().sheet().equals(choices.picks().sheet())
                ? new Reading(facts, others)
                : of(facts.document(), others);
    }

    /** This, or a {@link FileProblem} that says why there are no rows. */
    public Reading requireRows() {
        if (!made.rows.isEmpty()) {
            return this;
        }
        boolean empty =
                document().parts().stream().allMatch(part -> part.lines().isEmpty());
        String hidden = project.notes().stream()
                .filter(note -> note.code().matches("hidden|page-not-read"))
                .map(note -> " " + note.message())
                .collect(joining());
        throw new FileProblem(document().source()
                + (empty
                        ? " is empty. "
                        : facts.foundHeader()
                                ? " has a header but no rows. "
                                : ": no header with a frequency and a power was found, and no power is stated. ")
                + Facts.HOW_TO_HEAD
                + hidden);
    }

    public Document document() {
        return facts.document();
    }

    public Facts facts() {
        return facts;
    }

    public Choices choices() {
        return choices;
    }

    public ChoiceKeys handles() {
        return made.ledger.handles;
    }

    public Citations citations() {
        return made.citations;
    }

    public DecimalMark mark() {
        return made.mark;
    }

    /** Whether Standoff wrote the document. */
    public boolean ownExport() {
        return made.ours;
    }

    /** Whether a section's figures are about the device as it was read. Some of Standoff's own are its author's, or of other scenarios. */
    public boolean speaksOfTheDevice(Section section) {
        return !made.ours || !OwnExport.authored(section);
    }

    /** Whether the device is used near the body, and the document does not say how near. */
    public boolean lacksDistance() {
        return made.ledger.lacksDistance;
    }

    public List<ResolvedTable> tables() {
        return Collections.unmodifiableList(made.tables);
    }

    /** One for each row of the project, in its order. */
    public List<ReadRow> rows() {
        return Collections.unmodifiableList(made.rows);
    }

    /** With those that are printed again. */
    public List<ReadRow> printedRows() {
        return Collections.unmodifiableList(made.found);
    }

    /** What was not read, and why, in the document's order. */
    public List<SetAside> asides() {
        return Stream.concat(made.facts.asides().stream(), made.ledger.asides.stream())
                .sorted(comparing(SetAside::place, Place.IN_ORDER))
                .toList();
    }

    /** What was not used and could have been. */
    public List<Doubt> doubts() {
        return Collections.unmodifiableList(made.ledger.doubts);
    }

    /** Whether the document names no radio, and its rows were taken as one. */
    public boolean oneUnnamedRadio() {
        return made.oneUnnamedRadio;
    }

    /** The columns that the choices name and no table has. */
    public Set<String> unmatchedColumns() {
        Set<String> keys = new LinkedHashSet<>(choices.columns().keySet());
        made.tables.forEach(table -> keys.removeAll(table.keysUsed()));
        return keys;
    }

    /** What the choices take, leave out or set, and the document does not have. */
    public List<String> unmatchedKeys() {
        return Stream.concat(
                        made.ledger.unknownKeys().stream(),
                        made.unmatchedSettings.stream().map(Setting::target))
                .toList();
    }

    /** The device, with the conditions that the document states and the defaults for the rest. Rule sets are left to the caller. */
    public Project project() {
        return project;
    }

    /** The conditions that the document states, laid over others. */
    public Conditions conditionsOver(Conditions others) {
        return made.conditionsOver(others);
    }

    /** The rule sets that the document names; none if it names none. */
    public List<String> statedRuleSets() {
        return made.surroundings.listedRuleSets().orElseGet(made.citations::stated);
    }

    /** As {@link #statedRuleSets}, but a title over a bare table names none. */
    public List<String> reportedRuleSets() {
        return made.surroundings.listedRuleSets().isPresent() || made.citations.inReport()
                ? statedRuleSets()
                : List.of();
    }

    /** What must be answered before the device is judged under these conditions. */
    public List<Question> questions(Conditions conditions) {
        List<Question> open = new ArrayList<>(made.ledger.questions.values());
        if (choices.picks().ruleSets().isEmpty()
                && !made.citations.other().isEmpty()
                && made.citations.inReport()
                && statedRuleSets().isEmpty()) {
            open.add(whichRules("The document cites " + made.citations.other() + ", which Standoff does not have."));
        }
        if (!open.isEmpty() || made.ledger.doubts.isEmpty()) {
            return open;
        }
        Assessment now = Assessment.of(made.device.withConditions(conditions));
        int trials = Math.min(MOST_TRIALS, MOST_ROWS_TRIED / Math.max(1, made.found.size()));
        for (int i = 0; i < made.ledger.doubts.size() && now.complete(); i++) {
            Doubt doubt = made.ledger.doubts.get(i);
            if (i >= trials || worse(doubt, conditions, now)) {
                open.add(doubt.question());
            }
        }
        return open;
    }

    /** The question for a document whose rules are not known. */
    public static Question whichRules(String why) {
        return new Question(
                why + " Which rules should the device be judged by?",
                RuleSets.ALL.stream()
                        .map(rules -> new Question.Option(
                                rules.name(),
                                "--rules " + rules.id(),
                                choices -> choices.withPicks(picks -> picks.withRuleSets(List.of(rules.id())))))
                        .toList(),
                true);
    }

    private boolean worse(Doubt doubt, Conditions conditions, Assessment now) {
        UnaryOperator<Choices> change = doubt.trial();
        if (change == null) {
            return now.ruleSets().get(0).verdict() == Verdict.PASS;
        }
        Assembly trial = new Assembly(facts, change.apply(choices));
        // What the trial changes is laid over the caller's conditions; what it leaves alone is not.
        Conditions own = made.device.conditions();
        Conditions changed = trial.device.conditions();
        boolean moves =
                !changed.distance().equals(own.distance()) && !choices.picks().distanceGiven();
        Conditions tried = conditions
                .withDistance(moves ? changed.distance() : conditions.distance())
                .withReflection(
                        changed.reflection() == own.reflection() ? conditions.reflection() : changed.reflection());
        Assessment then = Assessment.of(trial.device.withConditions(tried));
        return (then.verdict().compareTo(now.verdict()) > 0 && now.verdict() != Verdict.FAIL)
                || IntStream.range(0, now.ruleSets().size())
                        .anyMatch(i -> now.ruleSets().get(i).verdict() == Verdict.PASS
                                && then.ruleSets().get(i).verdict() != Verdict.PASS
                                && doubt.place() != null);
    }

    /** Whether it counts as typed, and needs no confirming. */
    public boolean plain() {
        return document().transparent() && facts.passages().isEmpty();
    }

    /** What to see before confirming: those that would worsen the verdict first. */
    public List<UnusedPassage> toConfirm() {
        return Stream.concat(
                        made.ledger.doubts.stream()
                                .filter(doubt -> doubt.place() != null)
                                .map(doubt -> new UnusedPassage(
                                        Topic.TRANSMITTERS,
                                        document().text(requireNonNull(doubt.place())),
                                        document().describe(doubt.place()),
                                        doubt.place(),
                                        null,
                                        true,
                                        doubt.question().options().get(0))),
                        document().unread().stream()
                                .map(thing -> new UnusedPassage(
                                        Topic.TRANSMITTERS,
                                        thing.what(),
                                        thing.where(),
                                        null,
                                        thing.box(),
                                        false,
                                        null)))
                .toList();
    }

    private Source source() {
        Map<Integer, Source.RowOrigins> rows = new HashMap<>();
        for (int i = 0; i < made.rows.size(); i++) {
            Row row = made.device.rows().get(i);
            Map<Column, Origin> values = new EnumMap<>(Column.class);
            for (Column column : Column.ALL) {
                Place place = made.rows.get(i).origin(column).place();
                if (place != null && !column.isName() && !row.cell(column).blank()) {
                    values.put(
                            column,
                            new Origin(
                                    row.cell(column),
                                    document().describe(place),
                                    document().text(place)));
                }
            }
            rows.put(row.id(), new Source.RowOrigins(values, made.rows.get(i).reproduces()));
        }
        return new Source(
                document().source().replaceFirst(".*[/\\\\]", ""),
                "",
                made.surroundings.details().get(Detail.FCC_ID),
                null,
                rows,
                toConfirm().stream().map(UnusedPassage::quote).toList(),
                Set.of());
    }

    /** Whether it is one plain table with nothing assumed, left out or wrong, so that nobody need look before it is used. */
    public boolean clean() {
        return made.ledger.questions.isEmpty()
                && made.ledger.doubts.isEmpty()
                && project.notes().isEmpty()
                && facts.passages().isEmpty()
                && asides().isEmpty()
                && made.tables.size() == 1
                && made.tables.get(0).table().plain()
                && !made.oneUnnamedRadio
                && made.device.rows().stream().allMatch(Row::complete);
    }

    /** A problem of {@link #project}, with its place in the document. */
    public String locate(Problem problem) {
        Column column = problem.column();
        if (column == null || problem.row() < 0) {
            return document().source() + ": " + problem;
        }
        ReadRow row = made.rows.get(problem.row());
        ReadRow.Origin origin = row.origin(column);
        Place place = requireNonNullElse(origin.place(), row.entry().place());
        String name = origin.how().isEmpty() ? column.header() + ", for which the table has no column" : origin.how();
        String supply =
                row.cell(column).blank() && !column.isName() && (!row.table().plain() || row.columnOf(column) < 0)
                        ? " If the document lacks it, give it with --set " + Keys.of(column) + "=VALUE."
                        : "";
        return document().sourceOf(place) + ", row " + (problem.row() + 1) + " (line "
                + document().line(place).number() + "), " + name + ": " + problem.message() + supply;
    }
}
