package standoff.reading.resolve;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
import standoff.project.Note;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question.Option;
import standoff.reading.facts.RowName;
import standoff.reading.facts.SummedRadios;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Names each row's radio: by its Radio column, or else by the technology that its label or its heading names. */
final class Radios {
    private static final String UNNAMED = "Radio 1";

    private final List<ReadRow> read;
    private final Choices.@Nullable Radios choice;
    private final boolean spokenOf;
    private final Map<Technology, Subject.Aspect> parted;
    private final ReadingLog log;
    /** WI-FI under Wi-Fi is the same radio. */
    private final Map<String, String> spellings = new LinkedHashMap<>();

    private final List<ReadRow> unnamed = new ArrayList<>();
    private final List<ReadRow> byTechnology = new ArrayList<>();
    private final boolean perAntenna;

    Radios(List<ReadRow> rows, ReadingLog log) {
        this.read = rows;
        this.choice = log.choices.radios();
        this.spokenOf = log.about.speaksOfTogether();
        this.parted = SummedRadios.parted(log.about.sums());
        this.log = log;
        this.perAntenna = choice == Choices.Radios.PER_PATH
                && rows.stream().noneMatch(row -> row.name().total());
    }

    /** Whether no row's radio has a name of its own. */
    boolean oneUnnamed() {
        return !read.isEmpty() && unnamed.size() == read.size() && choice != Choices.Radios.PER_LABEL;
    }

    List<ReadRow> named() {
        List<ReadRow> rows = new ArrayList<>(read);
        List<Integer> lacking = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            ReadRow row = rows.get(i);
            boolean given = !row.cell(Column.RADIO).text().isEmpty();
            if (given
                    || (row.hasColumn(Column.RADIO)
                            && row.section().title().isEmpty()
                            && row.technologies().isEmpty())) {
                rows.set(i, given(row));
            } else {
                lacking.add(i);
            }
        }
        List<ReadRow> others = lacking.stream().map(read::get).toList();
        boolean headed =
                others.stream().map(row -> row.name().title()).distinct().count() > 1;
        boolean severalTables = others.stream().map(ReadRow::table).distinct().count() > 1;
        lacking.forEach(i -> rows.set(i, inferred(read.get(i), headed, severalTables)));
        if (unnamed.size() > 1 && choice != Choices.Radios.PER_LABEL) {
            unnamed.stream()
                    .filter(row ->
                            choice == Choices.Radios.ONE || row.name().module().isEmpty())
                    .forEach(row -> log.note(
                            Note.ONE_RADIO,
                            "The table has no Radio column, so its rows were taken as modes of one radio, which never transmit together.",
                            row,
                            Column.RADIO));
        }
        if (choice == null) {
            doubt();
        }
        return rows;
    }

    private ReadRow given(ReadRow row) {
        String given = row.cell(Column.RADIO).text();
        String name = spellings.computeIfAbsent(Texts.folded(given), folded -> given);
        name = row.section().depth() > 1 ? RowName.inModule(name, row.name().module()) : name;
        if (given.isEmpty() || row.replaced(Column.RADIO) || !(spokenOf || choice == Choices.Radios.PER_PATH)) {
            return row.named(Column.RADIO, name);
        }
        // A lab's column of technologies does not say that each cellular band is a transmitter.
        if (RowName.isCellularBand(name)
                && !row.column(Column.RADIO).orElseThrow().header.namesTransmitters()) {
            String mode = (name + " " + row.cell(Column.MODE).text()).strip();
            return row.named(Column.MODE, mode).named(Column.RADIO, ofTechnology(row, Technology.CELLULAR));
        }
        byTechnology.add(row);
        Set<Technology> named = row.technologies();
        String part = named.size() == 1
                ? new Subject(Set.of(), parts(row, named.iterator().next())).name()
                : "";
        return row.named(Column.RADIO, RowName.inModule(name, part));
    }

    private ReadRow inferred(ReadRow row, boolean headed, boolean severalTables) {
        String own = row.cell(Column.MODE).text();
        String title = row.name().title();
        String heading = headed || row.name().titleSaysMore() ? title : "";
        String mode = RowName.under(
                heading.isEmpty() && severalTables && own.isEmpty() ? log.keys.of(row.table().listing) : heading, own);
        String radio = row.hasColumn(Column.RADIO) && !title.isEmpty() ? title : radio(row, mode);
        return row.named(Column.RADIO, radio)
                .named(Column.MODE, choice == Choices.Radios.PER_LABEL ? mode : RowName.withoutRadio(mode, radio));
    }

    private String radio(ReadRow row, String mode) {
        FrequencyRange frequency = row.frequency();
        List<Technology> named = row.technologies().stream()
                .filter(each -> frequency == null || each.canUse(frequency))
                .toList();
        String label = mode.isEmpty() && frequency != null ? frequency.toString() : mode;
        boolean perLabel = choice == Choices.Radios.PER_LABEL && !label.isEmpty();
        if (choice == Choices.Radios.ONE || perLabel || named.size() != 1) {
            unnamed.add(row);
            return perLabel
                    ? label
                    : choice == Choices.Radios.ONE || row.name().module().isEmpty()
                            ? UNNAMED
                            : row.name().module();
        }
        List<String> same = spellings.values().stream()
                .filter(name -> Subject.of(name).technologies().contains(named.get(0)))
                .toList();
        return same.size() == 1 ? same.get(0) : ofTechnology(row, named.get(0));
    }

    private String ofTechnology(ReadRow row, Technology technology) {
        byTechnology.add(row);
        return (new Subject(Set.of(technology), parts(row, technology)).name() + " "
                        + row.name().module())
                .strip();
    }

    /** What tells a row's transmitter from the others of its technology. */
    private Map<Subject.Aspect, Set<String>> parts(ReadRow row, Technology technology) {
        return Stream.of(
                        parted.get(technology),
                        perAntenna ? Subject.Aspect.ANTENNA : null,
                        choice == Choices.Radios.PER_PATH && technology == Technology.WIFI
                                ? Subject.Aspect.GIGAHERTZ
                                : null)
                .filter(Objects::nonNull)
                .distinct()
                .collect(toMap(aspect -> aspect, aspect -> {
                    Set<String> marks = row.subject().at(row.frequency()).marks(aspect);
                    return aspect == Subject.Aspect.BLUETOOTH_KIND && marks.isEmpty() ? Set.of(Subject.CLASSIC) : marks;
                }));
    }

    /** Rows were taken to take turns. A report is asked about that only if it speaks of it, since a person confirms it anyway. */
    private void doubt() {
        Option usual = Option.radios("A radio for each technology", Choices.Radios.PER_TECHNOLOGY);
        Option perLabel = Option.radios("A radio for each label", Choices.Radios.PER_LABEL);
        if (!spokenOf && !log.mayBePlain()) {
            return;
        }
        if (unnamed.size() > 1) {
            ask(
                    "The table has no Radio column. Its rows pass as modes of one radio, but not if they transmit together. Add a Radio column, or say which they are.",
                    byTechnology.isEmpty() ? Option.radios("One radio", Choices.Radios.ONE) : usual,
                    perLabel);
        }
        if (differ(row -> List.of(
                row.subject().marks(Subject.Aspect.ANTENNA),
                row.technologies().contains(Technology.WIFI)
                        ? row.subject().at(row.frequency()).marks(Subject.Aspect.GIGAHERTZ)
                        : Set.of()))) {
            ask(
                    "The rows of one technology are in several bands or at several antennas. They pass if they take turns, but not if they transmit together. Which is it?",
                    Option.radios("They take turns", Choices.Radios.PER_TECHNOLOGY),
                    Option.radios("They transmit together", Choices.Radios.PER_PATH));
        }
        if (byTechnology.stream()
                        .filter(row ->
                                !row.hasColumn(Column.RADIO) && row.name().numbered())
                        .count()
                > 1) {
            ask(
                    "The rows of one technology are numbered, as transmitters may be. They pass as modes of one radio, but not if each label is a radio. Which is it?",
                    usual,
                    perLabel);
        }
    }

    private boolean differ(Function<ReadRow, ?> feature) {
        return byTechnology.stream()
                .collect(groupingBy(row -> row.technologies(), mapping(feature, toSet())))
                .values()
                .stream()
                .anyMatch(features -> features.size() > 1);
    }

    private void ask(String text, Option usual, Option other) {
        log.askIfItMatters(Topic.TOGETHER, text + log.quoteOnTogether(), usual, other);
    }
}
