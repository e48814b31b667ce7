package standoff.reading.resolve;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.bands.Subject.Aspect;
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
    private final Map<Technology, Aspect> parted;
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
        this.parted = SummedRadios.parted(log.about.sums);
        this.log = log;
        this.perAntenna = choice == Choices.Radios.PER_PATH
                && rows.stream().noneMatch(row -> row.name().total());
    }

    /** Whether no row's radio has a name of its own. */
    boolean oneUnnamed() {
        return !read.isEmpty() && unnamed.size() == read.size() && choice != Choices.Radios.PER_LABEL;
    }

    List<ReadRow> named() {
        List<Integer> open = indices(read.size(), i -> !isGiven(read.get(i)));
        List<ReadRow> others = open.stream().map(read::get).toList();
        List<ReadRow> rows = new ArrayList<>(read);
        rows.replaceAll(row -> isGiven(row) ? given(row) : row);
        boolean headed =
                others.stream().map(row -> row.name().title()).distinct().count() > 1;
        boolean severalTables = others.stream().map(ReadRow::table).distinct().count() > 1;
        open.forEach(i -> rows.set(i, inferred(read.get(i), headed, severalTables)));
        String assumed =
                "The table has no Radio column, so its rows were taken as modes of one radio, which never transmit together.";
        Predicate<ReadRow> joined =
                row -> choice == Choices.Radios.ONE || row.name().module().isEmpty();
        if (unnamed.size() > 1 && choice != Choices.Radios.PER_LABEL) {
            those(unnamed, joined).forEach(row -> log.note(Note.ONE_RADIO, assumed, row, Column.RADIO));
        }
        if (choice == null && (spokenOf || log.mayBePlain())) {
            doubt();
        }
        return rows;
    }

    /** Whether its Radio cell is all there is to go by. */
    private static boolean isGiven(ReadRow row) {
        return !row.radio().isEmpty()
                || (row.hasColumn(Column.RADIO)
                        && row.section().title().isEmpty()
                        && row.technologies().isEmpty());
    }

    private ReadRow given(ReadRow row) {
        String given = row.radio();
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
        List<Technology> named = those(row.technologies(), each -> frequency == null || each.canUse(frequency));
        String label = mode.isEmpty() && frequency != null ? frequency.toString() : mode;
        boolean perLabel = choice == Choices.Radios.PER_LABEL && !label.isEmpty();
        if (choice == Choices.Radios.ONE || perLabel || named.size() != 1) {
            unnamed.add(row);
            String module = choice == Choices.Radios.ONE ? "" : row.name().module();
            return perLabel ? label : module.isEmpty() ? UNNAMED : module;
        }
        List<String> same = those(
                spellings.values(), name -> Subject.of(name).technologies().containsAll(named));
        return same.size() == 1 ? same.get(0) : ofTechnology(row, named.get(0));
    }

    private String ofTechnology(ReadRow row, Technology technology) {
        byTechnology.add(row);
        return (new Subject(Set.of(technology), parts(row, technology)).name() + " "
                        + row.name().module())
                .strip();
    }

    /** What tells a row's transmitter from the others of its technology. */
    private Map<Aspect, Set<String>> parts(ReadRow row, Technology technology) {
        boolean perBand = choice == Choices.Radios.PER_PATH && technology == Technology.WIFI;
        Map<Aspect, Set<String>> parts = new EnumMap<>(Aspect.class);
        for (Aspect aspect : Aspect.values()) {
            if (aspect == parted.get(technology)
                    || (aspect == Aspect.ANTENNA && perAntenna)
                    || (aspect == Aspect.GIGAHERTZ && perBand)) {
                Set<String> marks = marks(row, aspect);
                parts.put(aspect, aspect == Aspect.BLUETOOTH_KIND && marks.isEmpty() ? Set.of(Subject.CLASSIC) : marks);
            }
        }
        return parts;
    }

    private static Set<String> marks(ReadRow row, Aspect aspect) {
        return row.subject().at(row.frequency()).marks(aspect);
    }

    /** Rows were taken to take turns. A report is asked about that only if it speaks of it, since a person confirms it anyway. */
    private void doubt() {
        Option usual = Option.radios("A radio for each technology", Choices.Radios.PER_TECHNOLOGY);
        Option perLabel = Option.radios("A radio for each label", Choices.Radios.PER_LABEL);
        if (unnamed.size() > 1) {
            ask(
                    "The table has no Radio column. Its rows pass as modes of one radio, but not if they transmit together. Add a Radio column, or say which they are.",
                    byTechnology.isEmpty() ? Option.radios("One radio", Choices.Radios.ONE) : usual,
                    perLabel);
        }
        Function<ReadRow, Object> path = row -> List.of(
                marks(row, Aspect.ANTENNA),
                row.technologies().contains(Technology.WIFI) ? marks(row, Aspect.GIGAHERTZ) : Set.of());
        Map<?, Set<Object>> paths =
                byTechnology.stream().collect(groupingBy(row -> row.technologies(), mapping(path, toSet())));
        if (paths.values().stream().anyMatch(each -> each.size() > 1)) {
            ask(
                    "The rows of one technology are in several bands or at several antennas. They pass if they take turns, but not if they transmit together. Which is it?",
                    Option.radios("They take turns", Choices.Radios.PER_TECHNOLOGY),
                    Option.radios("They transmit together", Choices.Radios.PER_PATH));
        }
        Predicate<ReadRow> numbered =
                row -> !row.hasColumn(Column.RADIO) && row.name().numbered();
        if (those(byTechnology, numbered).size() > 1) {
            String text =
                    "The rows of one technology are numbered, as transmitters may be. They pass as modes of one radio, but not if each label is a radio. Which is it?";
            ask(text, usual, perLabel);
        }
    }

    private void ask(String text, Option usual, Option other) {
        log.askIfItMatters(Topic.TOGETHER, text + log.quoteOnTogether(), usual, other);
    }
}
