package standoff.reading;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Problem;
import standoff.files.FileProblem;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.project.Source;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceFacts;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.OwnExport;
import standoff.reading.facts.Section;
import standoff.reading.resolve.BandTables;
import standoff.reading.resolve.ReadRow;
import standoff.reading.resolve.Resolution;
import standoff.reading.resolve.ToConfirm;
import standoff.reading.resolve.Trials;
import standoff.reading.resolve.UnusedPassage;
import standoff.rules.RuleSets;
import standoff.units.DecimalMark;

/** A document as it reads under some choices: the device, where each value came from, what to ask and what to confirm. */
public final class Reading {
    private final Facts all;
    private final DeviceFacts facts;
    private final Choices choices;
    private final Resolution made;
    private @Nullable List<UnusedPassage> toConfirm;
    private @Nullable Project project;

    private Reading(Facts all, DeviceFacts facts, Choices choices) {
        this.all = all;
        this.facts = facts;
        this.choices = choices;
        this.made = new Resolution(facts, choices);
    }

    /** A {@link FileProblem} if a table's rows do not fit its header. A document with no rows reads as an empty device. */
    public static Reading of(Document document, Choices choices) {
        Facts all = Facts.of(document, BandTables.wanted(document, choices.sheet()));
        return new Reading(all, new DeviceFacts(all), choices);
    }

    /** Whether a document has rows under a header or labels of their own, as cells copied from a table have not. */
    public static boolean holdsRows(Document document) {
        try {
            return Facts.of(document, BandTables.wanted(document, "")).holdsRows();
        } catch (FileProblem e) {
            return false;
        }
    }

    /** The same document under other choices. */
    public Reading with(Choices others) {
        return others.sheet().equals(choices.sheet()) ? new Reading(all, facts, others) : of(document(), others);
    }

    /** This, or a {@link FileProblem} that says why there are no rows. */
    public Reading requireRows() {
        if (!made.rows.isEmpty()) {
            return this;
        }
        String why = all.foundHeader()
                ? " has a header but no rows."
                : ": no header with a frequency and a power was found, and no power is stated.";
        StringJoiner message = new StringJoiner(" ", document().source(), "");
        message.add(document().lines(part -> true).isEmpty() ? " is empty." : why)
                .add(Facts.HOW_TO_HEAD + ".");
        those(made.notes(), note -> note.code().matches("hidden|page-not-read"))
                .forEach(note -> message.add(note.message()));
        document().unread().stream().limit(3).forEach(unread -> message.add(unread.what()));
        throw new FileProblem(message.toString());
    }

    public Document document() {
        return all.document();
    }

    public Facts facts() {
        return all;
    }

    public Choices choices() {
        return choices;
    }

    /** The tables, rows and figures behind the project. */
    public Resolution resolved() {
        return made;
    }

    public DecimalMark mark() {
        return made.mark;
    }

    /** Whether Standoff wrote the document. */
    public boolean ownExport() {
        return facts.ownExport;
    }

    /** Whether a section's figures are about the device as it was read. Some of Standoff's own are its author's, or of other scenarios. */
    public boolean speaksOfTheDevice(Section section) {
        return !ownExport() || !OwnExport.authored(section);
    }

    /** The tables that give no rows, and that the user has not left out. */
    public List<Listing> otherListings() {
        Set<Listing> read =
                made.tables.stream().map(each -> each.table().listing).collect(toSet());
        return those(all.listings(), listing -> !read.contains(listing) && !choices.leavesOut(made.keys.of(listing)));
    }

    /** One for each row of the project, in its order. */
    public List<ReadRow> rows() {
        return made.rows;
    }

    /** Whether it is one table in the plain form with nothing assumed, left out or wrong, so that nobody need look at it. */
    public boolean clean() {
        return made.clean() && all.sentences().isEmpty();
    }

    /** What to see before confirming; nothing for a plain table. */
    public synchronized List<UnusedPassage> toConfirm() {
        if (toConfirm == null) {
            List<String> named = namedRuleSets();
            Conditions judged = named.isEmpty() ? Conditions.DEFAULT : Conditions.DEFAULT.withRuleSets(named);
            toConfirm = made.plain ? List.of() : ToConfirm.of(made, conditionsOver(judged));
        }
        return toConfirm;
    }

    /**
     * The device, with the conditions that the document states and the defaults for the rest. Rule sets are left to the
     * caller. Unless the document is a plain table, it is unconfirmed.
     */
    public synchronized Project project() {
        if (project == null) {
            List<Source> sources = made.plain ? List.of() : List.of(ToConfirm.source(made, toConfirm()));
            project = Project.of(made.device.withSources(sources))
                    .withDetails(facts.labels.details())
                    .withNotes(made.notes());
        }
        return project;
    }

    /** The conditions that the document states, laid over others. */
    public Conditions conditionsOver(Conditions others) {
        return made.conditionsOver(others);
    }

    /** The rule sets that the document names; none if it names none. */
    public List<String> statedRuleSets() {
        return facts.labels.listedRuleSets().orElseGet(facts.citations::stated);
    }

    /** As {@link #statedRuleSets}, but a title over a bare table names none. */
    public List<String> reportedRuleSets() {
        return facts.labels.listedRuleSets().isPresent() || facts.citations.inReport() ? statedRuleSets() : List.of();
    }

    /** Those that the user has named, or else the {@link #reportedRuleSets}. */
    public List<String> namedRuleSets() {
        return choices.ruleSets().isEmpty() ? reportedRuleSets() : choices.ruleSets();
    }

    /** What must be answered before the device is judged under these conditions. */
    public List<Question> questions(Conditions conditions) {
        List<Question> open = new ArrayList<>(Trials.questions(made, conditions));
        String other = facts.citations.other();
        if (!other.isEmpty() && facts.citations.inReport() && namedRuleSets().isEmpty()) {
            open.add(whichRules("The document cites " + other + ", which Standoff does not have."));
        }
        return open;
    }

    /** The question for a document whose rules are not known. */
    public static Question whichRules(String why) {
        List<Option> options = RuleSets.ALL.stream().map(Option::rules).toList();
        return new Question(why + " Which rules should the device be judged by?", options, true);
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
                row.cell(column).blank() && !column.isName() && (!row.table().inPlainForm() || !row.hasColumn(column))
                        ? " If the document lacks it, give it with --set " + Keys.of(column) + "=VALUE."
                        : "";
        return document().sourceOf(place) + ", row " + (problem.row() + 1) + " (line "
                + document().line(place).number() + "), " + name + ": " + problem.message() + supply;
    }

    /** The rule sets that are cited in the smallest section around this one that cites any, and then the {@link #statedRuleSets}. */
    public List<String> ruleSetsAt(Section section) {
        return concat(facts.citations.at(section), statedRuleSets());
    }
}
