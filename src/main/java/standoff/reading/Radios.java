package standoff.reading;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Note;
import standoff.reading.choices.Choices;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** Names each row's radio: by its Radio column, or else by the technology that its label or its heading names. */
final class Radios {
    private static final String UNNAMED = "Radio 1";
    private static final int LONGEST_NAME = 30;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?<![a-z])(?:module|radio|transmitter|modem|card|chip(?:set)?|transceiver) ?#?(?:\\d|[a-d])(?![a-z\\d.])");
    private static final Pattern BAND =
            Pattern.compile("(?i)[a-z-]+ ?(?:[ft]dd )?(?:(?:band ?|[bn])(?:\\d+|[iv]+)|\\d{3,4})");

    private final List<ReadRow> rows;
    private final Choices.@Nullable Radios choice;
    private final Ledger ledger;
    private final boolean perAntenna;
    private final Set<ReadRow> unnamed = new LinkedHashSet<>();
    private final List<ReadRow> byTechnology = new ArrayList<>();

    Radios(List<ReadRow> rows, Choices.@Nullable Radios choice, Ledger ledger) {
        this.rows = rows;
        this.choice = choice;
        this.ledger = ledger;
        this.perAntenna = choice == Choices.Radios.PER_PATH && !hasTotals(rows);
    }

    /** Which of a device's several modules the row is said to be of, as in "Module 2"; empty if none. */
    static String unit(ReadRow row) {
        return Stream.concat(
                        Stream.of(row.table().listing().labels(row.entry())),
                        row.entry().section().outwards().stream().map(Section::title))
                .flatMap(text -> UNIT.matcher(text).results())
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    /** Whether no row's radio has a name of its own. */
    boolean oneUnnamed() {
        return unnamed.size() == rows.size() && choice != Choices.Radios.PER_LABEL;
    }

    /** Names the radios, and doubts what the document leaves open. */
    void name(Statements said) {
        Map<Technology, Subject.Aspect> apart = said.apart();
        // WI-FI under Wi-Fi is the same radio.
        Map<String, String> spellings = new LinkedHashMap<>();
        Map<String, String> seen = new HashMap<>();
        List<ReadRow> lacking = new ArrayList<>();
        for (ReadRow row : rows) {
            String given = row.cell(Column.RADIO).text();
            if (given.isEmpty()
                    && (row.columnOf(Column.RADIO) < 0
                            || !row.entry().section().title().isEmpty()
                            || !row.subject().technologies().isEmpty())) {
                lacking.add(row);
                continue;
            }
            String name =
                    seen.computeIfAbsent(given, key -> spellings.computeIfAbsent(Texts.folded(given), folded -> given));
            String unit = row.entry().section().depth() > 1 ? unit(row) : "";
            String whole = name.contains(unit) ? name : name + " " + unit;
            if (said.any()
                    && !given.isEmpty()
                    && !row.table()
                            .headers()
                            .get(row.columnOf(Column.RADIO))
                            .words()
                            .equals("radio")) {
                whole = parted(row, whole, apart);
            }
            if (!whole.equals(given)) {
                row.name(Column.RADIO, whole);
            }
        }
        boolean headed = lacking.stream().anyMatch(row -> !title(row).equals(title(lacking.get(0))));
        boolean severalTables = lacking.stream()
                .anyMatch(row -> !row.table().equals(lacking.get(0).table()));
        for (ReadRow row : lacking) {
            String own = row.cell(Column.MODE).text();
            String heading = headed
                            || (Subject.of(own).technologies().isEmpty()
                                    && !Subject.of(title(row)).isEmpty())
                    ? title(row)
                    : "";
            heading = heading.isEmpty() && severalTables && own.isEmpty()
                    ? ledger.handles.of(row.table().listing())
                    : heading;
            String mode = Texts.folded(own).contains(Texts.folded(heading)) ? own : (heading + " " + own).strip();
            String radio = row.columnOf(Column.RADIO) >= 0 && !title(row).isEmpty()
                    ? title(row)
                    : radio(row, mode, apart, spellings.values());
            row.name(Column.RADIO, radio);
            row.name(Column.MODE, choice == Choices.Radios.PER_LABEL ? mode : withoutRadio(mode, radio));
        }
        noteUnnamed();
        if (choice == null) {
            new RadioDoubts(rows, byTechnology, said, ledger).raise(List.copyOf(unnamed));
        }
    }

    /** "Wi-Fi 802.11b" is the mode "802.11b" of the radio "Wi-Fi". */
    private static String withoutRadio(String mode, String radio) {
        return mode.replaceFirst("(?i)^" + Pattern.quote(radio).replace("-", "\\E-?\\Q") + "(?: +|$)", "");
    }

    /** The nearest title that names what the row is, or else the nearest of any kind, in few words. */
    private static String title(ReadRow row) {
        List<Section> around = row.entry().section().outwards();
        String title = Stream.concat(
                        around.stream().filter(section -> !section.subject().isEmpty()), around.stream())
                .map(Section::title)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("")
                .replaceFirst("(?i)^(?:.*: *(?=\\S)|\\d+(?:\\.\\d+)*\\.? +(?![mg]hz|g\\b))?(?:for )?", "");
        Subject subject = Subject.of(title);
        return title.length() > LONGEST_NAME && !subject.isEmpty()
                ? subject.name()
                : Texts.shortened(title, 2 * LONGEST_NAME);
    }

    private String radio(ReadRow row, String mode, Map<Technology, Subject.Aspect> apart, Collection<String> given) {
        FrequencyRange frequency = row.frequency();
        Subject subject = besideBluetooth(row)
                ? Subject.of("Bluetooth EDR").at(frequency)
                : row.subject().at(frequency);
        List<Technology> named = subject.technologies().stream()
                .filter(each -> frequency == null || each.canUse(frequency))
                .toList();
        if (choice == Choices.Radios.ONE
                || (choice == Choices.Radios.PER_LABEL && !mode.isEmpty())
                || named.size() != 1) {
            unnamed.add(row);
            return choice == Choices.Radios.PER_LABEL && !mode.isEmpty()
                    ? mode
                    : choice == Choices.Radios.ONE || unit(row).isEmpty() ? UNNAMED : unit(row);
        }
        Technology technology = named.get(0);
        List<String> same = given.stream()
                .filter(name -> Subject.of(name).technologies().contains(technology))
                .toList();
        if (same.size() == 1) {
            return same.get(0);
        }
        byTechnology.add(row);
        return (new Subject(Set.of(technology), parts(subject, technology, apart)).name() + " " + unit(row)).strip();
    }

    /** A lab's column of technologies does not say that each is one transmitter, nor that each cellular band is another. */
    private String parted(ReadRow row, String name, Map<Technology, Subject.Aspect> apart) {
        Subject own = Subject.of(name);
        if (own.technologies().size() != 1) {
            return name;
        }
        if (own.technologies().contains(Technology.CELLULAR)
                && BAND.matcher(name).matches()) {
            row.name(Column.MODE, (name + " " + row.cell(Column.MODE).text()).strip());
            return radio(row, row.cell(Column.MODE).text(), apart, List.of());
        }
        byTechnology.add(row);
        Map<Subject.Aspect, Set<String>> parts = new HashMap<>(parts(
                row.subject().at(row.frequency()), own.technologies().iterator().next(), apart));
        parts.keySet().removeAll(own.marks().keySet());
        String part =
                choice == Choices.Radios.PER_LABEL ? row.cell(Column.MODE).text() : new Subject(Set.of(), parts).name();
        return (name + " " + part).strip();
    }

    /** What tells a row's transmitter from the others of its technology. */
    private Map<Subject.Aspect, Set<String>> parts(
            Subject row, Technology technology, Map<Technology, Subject.Aspect> apart) {
        Set<Subject.Aspect> parts =
                choice == Choices.Radios.PER_PATH ? paths(technology) : EnumSet.noneOf(Subject.Aspect.class);
        Optional.ofNullable(apart.get(technology)).ifPresent(parts::add);
        return parts.stream().collect(toMap(aspect -> aspect, row::marks));
    }

    /** GFSK and π/4-DQPSK could be any radio's, but in one table with 8DPSK they are Bluetooth's. */
    private static boolean besideBluetooth(ReadRow row) {
        Listing listing = row.table().listing();
        return row.subject().technologies().isEmpty()
                && listing.entries().size() < 100
                && Texts.folded(listing.labels(row.entry())).matches("(?:gfsk|(?:π|pi) ?/ ?4\\W*dqpsk)(?: .*)?")
                && listing.entries().stream()
                        .anyMatch(entry -> Texts.folded(listing.labels(entry)).matches("8.?dpsk.*"));
    }

    /** Whether some row is of several antennas at once. */
    static boolean hasTotals(List<ReadRow> rows) {
        return rows.stream()
                .anyMatch(
                        row -> Term.TOTAL.in(Texts.folded(row.table().listing().labels(row.entry())))
                                && row.subject().marks(Subject.Aspect.ANTENNA).size() != 1);
    }

    /** What may part one technology into transmitters that work at the same time. */
    private Set<Subject.Aspect> paths(Technology technology) {
        Set<Subject.Aspect> paths =
                perAntenna ? EnumSet.of(Subject.Aspect.ANTENNA) : EnumSet.noneOf(Subject.Aspect.class);
        if (technology == Technology.WIFI) {
            paths.add(Subject.Aspect.GIGAHERTZ);
        }
        return paths;
    }

    private void noteUnnamed() {
        if (unnamed.size() > 1 && choice != Choices.Radios.PER_LABEL) {
            unnamed.stream()
                    .filter(row -> row.cell(Column.RADIO).text().equals(UNNAMED))
                    .forEach(row -> ledger.note(
                            Note.ONE_RADIO,
                            "The table has no Radio column, so its rows were taken as modes of one radio, which never transmit together.",
                            row,
                            Column.RADIO));
        }
    }
}
