package standoff.reading;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.document.Place;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;

/** Doubts that rows which were taken as modes of one radio do take turns. */
final class RadioDoubts {
    /** As in "LoRa 2". A higher number is more often a version, as in "Wi-Fi 6". */
    private static final Pattern NUMBERED = Pattern.compile("([\\p{L}-]+)[ _]?#?[0-3](?: (?![GgMm]).*)?");

    private final List<ReadRow> rows;
    private final List<ReadRow> byTechnology;
    private final Statements said;
    private final Ledger ledger;

    /** {@code byTechnology} are those of the rows whose radio is named after its technology. */
    RadioDoubts(List<ReadRow> rows, List<ReadRow> byTechnology, Statements said, Ledger ledger) {
        this.rows = rows;
        this.byTechnology = byTechnology;
        this.said = said;
        this.ledger = ledger;
    }

    /** {@code unnamed} are the rows that name neither a radio nor a technology. */
    void raise(List<ReadRow> unnamed) {
        if (unnamed.size() > 1) {
            ask(
                    "The table has no Radio column. Its rows pass as modes of one radio, but not if they transmit together. Add a Radio column, or say which they are.",
                    option(
                            byTechnology.isEmpty() ? "One radio" : "A radio for each technology",
                            byTechnology.isEmpty() ? Choices.Radios.ONE : Choices.Radios.PER_TECHNOLOGY),
                    option("A radio for each label", Choices.Radios.PER_LABEL),
                    said.any() ? unnamed.get(0).entry().place() : null);
        }
        if (!byTechnology.isEmpty()) {
            paths();
            count();
            unknownAntennas();
            said.twice().forEach(this::twice);
        }
    }

    private Place first() {
        return byTechnology.get(0).entry().place();
    }

    /** Whether the rows of some radio differ in this. */
    private static boolean differ(Stream<ReadRow> some, Function<ReadRow, ?> feature) {
        return some.collect(groupingBy(row -> row.cell(Column.RADIO), mapping(feature, toSet()))).values().stream()
                .anyMatch(features -> features.size() > 1);
    }

    /** Whether the rows of some radio differ in this aspect, and are not said to take turns. */
    private boolean open(Subject.Aspect aspect) {
        return differ(
                byTechnology.stream()
                        .filter(row -> !said.takeTurns(row.subject().technologies(), aspect)),
                row -> row.subject().at(row.frequency()).marks(aspect));
    }

    private void paths() {
        boolean antennas = open(Subject.Aspect.ANTENNA);
        if (antennas && said.antennasTogether() && !Radios.hasTotals(rows)) {
            ledger.note(
                    "open-figure",
                    "The document says that antennas transmit together. The rows of each antenna were taken to take turns, and were not added up.");
        }
        if (antennas || open(Subject.Aspect.GIGAHERTZ)) {
            ask(
                    "The rows of one technology are in several bands or at several antennas. They pass if they take turns, but not if they transmit together. Which is it?",
                    option("They take turns", Choices.Radios.PER_TECHNOLOGY),
                    option("They transmit together", Choices.Radios.PER_PATH),
                    first());
        }
    }

    /** The document speaks of more transmitters at once than its rows make radios, or numbers those of one technology. */
    private void count() {
        long radios =
                rows.stream().map(row -> row.cell(Column.RADIO)).distinct().count();
        Stream<ReadRow> numbered = byTechnology.stream().filter(RadioDoubts::numbered);
        if (said.mostTogether() > radios) {
            askAboutLabels(
                    "The document speaks of " + said.mostTogether()
                            + " transmitters at once, which is more than its rows have technologies. They pass as those",
                    first());
        } else if (said.twice().isEmpty() && differ(numbered, row -> row.cell(Column.MODE))) {
            askAboutLabels(
                    "The rows of one technology are numbered, as transmitters may be. They pass as modes of one radio",
                    first());
        }
    }

    /** Antennas are said to transmit together, and rows differ only in a word that may be an antenna's name. */
    private void unknownAntennas() {
        boolean twins = said.antennasTogether()
                && byTechnology.stream()
                        .collect(groupingBy(
                                row -> List.of(
                                        row.cell(Column.RADIO),
                                        row.subject(),
                                        row.cell(Column.FREQUENCY),
                                        row.cell(Column.MODE).text().replaceFirst("\\p{L}+$", "")),
                                mapping(row -> row.cell(Column.MODE), toSet())))
                        .values()
                        .stream()
                        .anyMatch(modes -> modes.size() > 1);
        if (twins) {
            askAboutLabels(
                    "The document says that antennas transmit together, and some rows may be those antennas. They pass as modes of one radio",
                    first());
        }
    }

    /** A number after a cellular technology is a band. */
    private static boolean numbered(ReadRow row) {
        Matcher label =
                NUMBERED.matcher(row.table().listing().labels(row.entry()).strip());
        Set<Technology> named = label.matches() ? Subject.of(label.group(1)).technologies() : Set.of();
        return !named.isEmpty() && !named.contains(Technology.CELLULAR);
    }

    /** The document says, at this place, that two parts of a technology transmit at once. */
    private void twice(Technology technology, Place place) {
        long modes = byTechnology.stream()
                .filter(row -> row.subject().technologies().contains(technology))
                .map(row -> row.cell(Column.MODE))
                .distinct()
                .count();
        if (modes > 1) {
            String what =
                    ledger.handles.quote(place) + " may say that " + technology + " transmits in two bands at once.";
            ledger.note("open-figure", what + " Its rows were taken as modes of one radio.");
            askAboutLabels(what + " Its rows pass as modes of one radio", place);
        }
    }

    private void askAboutLabels(String start, Place place) {
        ask(
                start + ", but not if each label is a radio. Which is it?",
                option("A radio for each technology", Choices.Radios.PER_TECHNOLOGY),
                option("A radio for each label", Choices.Radios.PER_LABEL),
                place);
    }

    private void ask(String text, Question.Option usual, Question.Option other, @Nullable Place place) {
        // Combinations that are in doubt too would hide what this one changes.
        UnaryOperator<Choices> trial = said.leavesSomeOpen()
                ? choices -> Combinations.allUnlessDecided(other.choose().apply(choices))
                : other.choose();
        ledger.doubt(new Doubt(new Question(text, List.of(usual, other), false), trial, null, place));
    }

    private static Question.Option option(String label, Choices.Radios radios) {
        return new Question.Option(label, "--radios " + Keys.of(radios), choices -> choices.withRadios(radios));
    }
}
