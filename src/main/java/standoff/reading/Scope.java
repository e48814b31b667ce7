package standoff.reading;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.files.table.Header;
import standoff.files.table.Meaning;
import standoff.files.table.Numerals;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.columns.Table;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Fact;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.BandNames;
import standoff.vocabulary.Subject;

/** Decides which of the figures stated around the tables holds for each row. The nearest scope wins. */
final class Scope {
    private static final List<Meaning> KINDS = List.of(
            Meaning.FREQUENCY,
            Meaning.GAIN,
            Meaning.ARRAY_GAIN,
            Meaning.ANTENNAS,
            Meaning.TOLERANCE,
            Meaning.DUTY,
            Meaning.LOSS,
            Meaning.DISTANCE,
            Meaning.FIELD_DISTANCE);
    /** How far from a row's frequency a gain may have been measured. */
    private static final double NEAR = 1.06;

    private static final int MOST_NAMES = 200;

    /** A row, as far as scope goes. */
    record Target(
            Listing listing,
            Section section,
            String labels,
            Subject subject,
            @Nullable FrequencyRange frequency) {}

    private final Facts facts;
    private final List<Listing> listings;
    private final DecimalMark mark;
    private final Ledger ledger;
    private final Set<Section> withRows = new HashSet<>();
    private final Map<Meaning, List<Fact>> candidates;
    private final IdentityHashMap<Fact, Subject> subjects = new IdentityHashMap<>();
    private final IdentityHashMap<Fact, Double> severities = new IdentityHashMap<>();
    private final Map<Section, Boolean> nearTheBody = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Header, List<String>> namesInLabels = new HashMap<>();

    Scope(Facts facts, List<Listing> listings, DecimalMark mark, Ledger ledger) {
        this.facts = facts;
        this.listings = listings;
        this.mark = mark;
        this.ledger = ledger;
        this.candidates = facts.figures().stream()
                .filter(fact ->
                        fact.standing() != Fact.Standing.DOUBTFUL && !ledger.picks.leavesOut(ledger.handles.of(fact)))
                .collect(groupingBy(Fact::kind));
        for (Listing listing : facts.figures().isEmpty() ? List.<Listing>of() : listings) {
            int label = listing.has(Meaning.RADIO) ? listing.first(Meaning.RADIO) : listing.first(Meaning.MODE);
            for (Entry entry : listing.entries()) {
                if (!withRows.contains(entry.section())) {
                    withRows.addAll(entry.section().outwards());
                }
                if (label >= 0
                        && names.size() < MOST_NAMES
                        && entry.cell(label).length() > 2
                        && Subject.of(entry.cell(label)).technologies().isEmpty()) {
                    names.add(Texts.folded(entry.cell(label)));
                }
            }
        }
    }

    /** The nearest section around a figure that holds rows. */
    Section home(Fact fact) {
        List<Section> around = fact.section().outwards();
        return around.stream().filter(withRows::contains).findFirst().orElse(around.get(around.size() - 1));
    }

    /** Its own subject, with the titles of the sections without rows that it stands in. */
    Subject subject(Fact fact) {
        return subjects.computeIfAbsent(fact, key -> {
            Subject subject = fact.subject();
            for (Section section : fact.section().outwards()) {
                subject = withRows.contains(section) ? subject : subject.under(section.subject());
            }
            return subject;
        });
    }

    Table table(Listing listing) {
        List<Table.Stated> stated = new ArrayList<>();
        Fact inHeader = headerDistance(listing);
        List<Target> targets = candidates.isEmpty()
                ? List.of()
                : listing.entries().stream()
                        .map(entry -> target(listing, entry))
                        .toList();
        for (Meaning kind : KINDS) {
            List<Optional<Fact>> found = List.of();
            if (kind == Meaning.DISTANCE && inHeader != null) {
                found = Collections.nCopies(listing.entries().size(), Optional.of(inHeader));
            } else if (candidates.containsKey(kind) && lacks(listing, kind)) {
                Map<Target, Optional<Fact>> known = new HashMap<>();
                found = targets.stream()
                        .map(target -> known.computeIfAbsent(target, key -> pick(kind, target)))
                        .toList();
            }
            add(stated, found);
            if (kind == Meaning.FREQUENCY && !found.isEmpty()) {
                targets = withFrequencies(targets, found);
            } else if (kind == Meaning.GAIN) {
                add(
                        stated,
                        found.stream()
                                .map(gain -> gain.flatMap(this::numericTwin))
                                .toList());
            }
        }
        Set<Double> inDbi = candidates.getOrDefault(Meaning.GAIN, List.of()).stream()
                .filter(fact -> fact.label().unit().equals("dBi"))
                .map(fact -> Numerals.roughly(fact.value()))
                .collect(toSet());
        boolean ownCells = listing.entries().get(0).origins().isEmpty();
        return new Table(
                listing,
                stated,
                ownCells ? facts.document().parts().get(listing.place().part()).hiddenColumns() : Set.of(),
                inDbi);
    }

    private static void add(List<Table.Stated> stated, List<Optional<Fact>> found) {
        // A column lends its unit to bare cells, so it has one only if every figure in it does.
        found.stream()
                .flatMap(Optional::stream)
                .min(comparing(fact -> !fact.label().unit().isEmpty()))
                .ifPresent(first -> stated.add(new Table.Stated(first.label(), found)));
    }

    private List<Target> withFrequencies(List<Target> targets, List<Optional<Fact>> found) {
        return IntStream.range(0, targets.size())
                .mapToObj(i -> {
                    Target row = targets.get(i);
                    return new Target(
                            row.listing,
                            row.section,
                            row.labels,
                            row.subject,
                            found.get(i).map(this::range).orElse(row.frequency));
                })
                .toList();
    }

    private boolean lacks(Listing listing, Meaning kind) {
        int column = listing.first(kind);
        if (kind == Meaning.TOLERANCE
                && listing.entries().stream()
                        .limit(50)
                        .anyMatch(entry -> entry.cells().stream().anyMatch(Cells::holdsPlusMinus))) {
            return false;
        }
        return column < 0
                || kind == Meaning.DISTANCE
                || (kind == Meaning.FREQUENCY && Table.holdsNames(listing, column))
                || IntStream.range(0, listing.headers().size())
                        .filter(each -> listing.headers().get(each).kind() == kind)
                        .allMatch(each -> listing.entries().stream()
                                .allMatch(entry -> entry.cell(each).isEmpty()));
    }

    /** The closest distance that a printed result's header names. */
    private static @Nullable Fact headerDistance(Listing listing) {
        return IntStream.range(0, listing.headers().size())
                .filter(column -> listing.headers().get(column).kind().printed()
                        && listing.headers().get(column).at() != null)
                .boxed()
                .min(comparingDouble(column ->
                        requireNonNull(listing.headers().get(column).at()).toCm()))
                .map(column -> new Fact(
                        Header.of("Distance in the header"),
                        String.valueOf(listing.headers().get(column).at()),
                        listing.entries().get(0).origins().isEmpty()
                                ? listing.place().inColumn(column)
                                : listing.entries().get(0).place(column),
                        listing.section(),
                        Subject.ANY,
                        null,
                        Fact.Standing.LABELLED))
                .orElse(null);
    }

    Target target(Listing listing, Entry entry) {
        String labels = listing.labels(entry);
        int column = listing.first(Meaning.FREQUENCY);
        FrequencyRange frequency = null;
        if (column >= 0) {
            Notation notation = Notation.of(mark, listing.headers().get(column).unit());
            Cell cell = Column.FREQUENCY
                    .read(Cells.tidy(Column.FREQUENCY, entry.cell(column), notation), notation)
                    .get(Column.FREQUENCY);
            frequency = (FrequencyRange) requireNonNull(cell).value();
        }
        List<FrequencyRange> named =
                frequency == null ? BandNames.ranges(Gaps.bandName(labels, entry.section())) : List.of();
        return new Target(
                listing,
                entry.section(),
                Texts.folded(labels),
                entry.section().narrowing(Subject.of(labels)),
                named.size() == 1 ? named.get(0) : frequency);
    }

    private @Nullable FrequencyRange range(Fact fact) {
        return (FrequencyRange) Severity.cell(Column.FREQUENCY, fact, mark).value();
    }

    /** Of the figures that rank highest for the row, the one that gives the most exposure; of frequencies, their span. */
    private Optional<Fact> pick(Meaning kind, Target row) {
        Map<Fact, Long> ranks = new LinkedHashMap<>();
        candidates.getOrDefault(kind, List.of()).forEach(fact -> ranks.put(fact, rank(fact, row)));
        long best = ranks.values().stream().max(naturalOrder()).orElse(-1L);
        List<Fact> winners = ranks.entrySet().stream()
                .filter(each -> best >= 0 && each.getValue() == best)
                .map(Map.Entry::getKey)
                .toList();
        if (winners.isEmpty()) {
            return Optional.empty();
        }
        if (kind == Meaning.FREQUENCY) {
            Fact first = winners.get(0);
            winners.forEach(fact -> ledger.used.add(fact.place()));
            Optional<FrequencyRange> span =
                    winners.stream().map(this::range).filter(Objects::nonNull).reduce(FrequencyRange::spanning);
            String text = span.map(range -> range.toString().replace('.', mark == DecimalMark.COMMA ? ',' : '.'))
                    .orElse("");
            return Optional.of(
                    winners.size() == 1 || span.isEmpty()
                            ? first
                            : new Fact(
                                    first.label(),
                                    text,
                                    first.place(),
                                    first.section(),
                                    first.subject(),
                                    null,
                                    first.standing()));
        }
        Column column = kind.column();
        return Optional.of(Collections.max(
                winners,
                comparingDouble(fact -> column == null ? Numerals.roughly(fact.value()) : severity(column, fact))));
    }

    private double severity(Column column, Fact fact) {
        return severities.computeIfAbsent(fact, key -> Severity.of(column, Severity.cell(column, fact, mark)));
    }

    /** How well a figure's words and frequency suit a row; {@link Subject#CONFLICT} if it is about something else. */
    int fit(Fact fact, Target row) {
        Subject subject = subject(fact);
        FrequencyRange at = fact.kind() == Meaning.FREQUENCY ? range(fact) : fact.at();
        int fit = subject.fit(row.subject, row.frequency);
        if (at != null
                && row.frequency != null
                && (at.lowMhz() > row.frequency.highMhz() * NEAR || row.frequency.lowMhz() > at.highMhz() * NEAR)) {
            return Subject.CONFLICT;
        }
        if (fit == Subject.CONFLICT
                || (at != null
                        && !row.subject.technologies().isEmpty()
                        && row.subject.technologies().stream().noneMatch(each -> each.canUse(at)))) {
            return Subject.CONFLICT;
        }
        List<String> named = namesInLabels.computeIfAbsent(
                fact.label(),
                label -> names.stream()
                        .filter(name -> label.says(Pattern.quote(name.replace("*", ""))))
                        .toList());
        if (!named.isEmpty() && named.stream().noneMatch(row.labels::contains) && fit == 0) {
            return Subject.CONFLICT;
        }
        return fit
                + (fact.at() != null && row.frequency != null
                        ? (fact.at().lowMhz() < fact.at().highMhz() && fact.at().overlaps(row.frequency) ? 9 : 8)
                        : 0)
                + (named.stream().anyMatch(row.labels::contains) ? 8 : 0);
    }

    /** Higher for a figure that has a better claim to the row, and negative for one that has none. */
    private long rank(Fact fact, Target row) {
        int fit = fit(fact, row);
        Section home = home(fact);
        boolean borrowed = fact.standing() == Fact.Standing.BORROWED;
        boolean direct = !borrowed && home.holds(row.section) && !renamedBetween(home, row.section);
        if (fit == Subject.CONFLICT
                || (borrowed && row.listing.section().holds(fact.section()))
                || !(direct || reaches(fact, row, fit))) {
            return -1;
        }
        boolean lessens = fact.kind() == Meaning.DUTY || fact.kind() == Meaning.LOSS;
        if (lessens
                && fact.standing() != Fact.Standing.LABELLED
                && !fact.section().holds(row.section)
                && fit == 0) {
            return -1;
        }
        boolean adjacent = fact.place().before(row.listing.place())
                && listings.stream()
                        .noneMatch(other -> fact.place().before(other.place())
                                && other.place().before(row.listing.place())
                                && !other.section().equals(fact.section()));
        int near = direct ? 2 + home.depth() : borrowed ? 0 : 1;
        int plainness =
                fact.standing() == Fact.Standing.LABELLED ? 2 : fact.standing() == Fact.Standing.SENTENCE ? 1 : 0;
        int unit = fact.label().unit().isEmpty() ? 0 : fact.label().unit().equals("numeric") ? 1 : 2;
        return (((near * 1000L + fit) * 2 + (adjacent ? 1 : 0)) * 3 + unit) * 3 + plainness;
    }

    /** Whether a caption between a section and a row within it starts another technology. */
    private static boolean renamedBetween(Section home, Section row) {
        return !home.subject().technologies().isEmpty()
                && home.subject().fit(row.narrowing(Subject.ANY), null) == Subject.CONFLICT
                && home.depth() + 2 >= row.depth();
    }

    /** Whether a figure holds beyond its own section, for a row that has none nearer. */
    private boolean reaches(Fact fact, Target row, int fit) {
        if (fact.kind() == Meaning.DUTY || fact.kind() == Meaning.LOSS) {
            return fit > 0 && !fact.subject().isEmpty();
        }
        Column column = fact.kind().column();
        if (column == Column.DISTANCE
                && nearTheBody.computeIfAbsent(row.section, section -> Separation.nearTheBody(facts, section))
                && severity(column, fact) <= 0) {
            return false;
        }
        // A distance or a tolerance that is stated once holds throughout: to drop it could pass a device wrongly.
        if (column != null
                && (column == Column.DISTANCE || column == Column.TOLERANCE)
                && severity(column, fact) >= 0) {
            return true;
        }
        int placed = fact.section().narrowing(fact.subject()).fit(row.subject, row.frequency);
        boolean untitled = home(fact).outwards().stream()
                .allMatch(
                        section -> section.holds(row.section) || section.title().isEmpty());
        return placed > 0
                || (placed == 0
                        && (fit > 0
                                || (untitled
                                        && fact.standing() != Fact.Standing.BORROWED
                                        && row.listing.place().before(fact.place()))));
    }

    /** The same gain as a number, which the audit checks. */
    private Optional<Fact> numericTwin(Fact gain) {
        return candidates.getOrDefault(Meaning.GAIN, List.of()).stream()
                .filter(other -> gain.label().inDecibels()
                        && other.label().unit().equals("numeric")
                        && other.standing() != Fact.Standing.BORROWED)
                .filter(other -> other.section().equals(gain.section())
                        && other.subject().equals(gain.subject())
                        && Objects.equals(other.at(), gain.at()))
                .min(comparingInt(other -> Math.abs(
                        facts.figures().indexOf(other) - facts.figures().indexOf(gain))));
    }
}
