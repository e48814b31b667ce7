package standoff.reading.resolve;

import static standoff.units.Lists.those;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.DeviceFacts;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.RowName;
import standoff.reading.facts.Section;
import standoff.reading.facts.Usage;
import standoff.reading.facts.columns.Harm;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Weighs the claim that a figure stated around the tables has to a row. */
final class FigureScope {
    /** How far from a row's frequency a gain may have been measured. */
    private static final double NEAR = 1.06;

    private static final int MOST_NAMES = 200;
    /** A row, as far as scope goes. */
    record Target(
            Listing listing,
            Section section,
            RowName name,
            @Nullable FrequencyRange frequency) {
        static Target of(ReadRow row) {
            return new Target(row.table().listing, row.entry().section(), row.name(), row.frequency());
        }

        /** For a row that is not read yet. */
        static Target of(Listing listing, Entry entry, DecimalMark mark) {
            int column = listing.first(Meaning.FREQUENCY);
            FrequencyRange own = column < 0 ? null : Cells.frequency(entry.cell(column), listing.header(column), mark);
            List<FrequencyRange> named = own == null ? listing.name(entry).bands() : List.of();
            return new Target(listing, entry.section(), listing.name(entry), named.size() == 1 ? named.get(0) : own);
        }

        Subject subject() {
            return name.subject();
        }

        Target at(@Nullable FrequencyRange range) {
            return range == null ? this : new Target(listing, section, name, range);
        }
    }

    private final Set<Section> withRows = new HashSet<>();
    private final IdentityHashMap<Figure, Subject> subjects = new IdentityHashMap<>();
    private final IdentityHashMap<Figure, Double> harms = new IdentityHashMap<>();

    private final Set<String> names = new HashSet<>();
    private final Map<Header, List<String>> namesInLabels = new HashMap<>();
    private final List<Listing> listings;
    private final Usage usage;
    private final DecimalMark mark;

    FigureScope(DeviceFacts facts, List<Listing> listings, DecimalMark mark) {
        this.usage = facts.usage;
        this.listings = listings;
        this.mark = mark;
        for (Listing listing : facts.facts.allFigures().isEmpty() ? List.<Listing>of() : listings) {
            int label = listing.has(Meaning.RADIO) ? listing.first(Meaning.RADIO) : listing.first(Meaning.MODE);
            for (Entry entry : listing.entries()) {
                if (!withRows.contains(entry.section())) {
                    withRows.addAll(entry.section().outwards());
                }
                String name = label >= 0 && names.size() < MOST_NAMES ? entry.cell(label) : "";
                if (name.length() > 2 && !Subject.of(name).hasTechnology()) {
                    names.add(Texts.folded(name));
                }
            }
        }
    }

    /** The nearest section around a figure that holds rows. */
    Section home(Figure figure) {
        Section home = figure.section();
        while (!withRows.contains(home) && home.parent() != null) {
            home = home.parent();
        }
        return home;
    }

    /** Its own subject, with the titles of the sections without rows that it stands in. */
    Subject subject(Figure figure) {
        return subjects.computeIfAbsent(figure, key -> {
            Subject subject = figure.subject();
            for (Section section : figure.section().outwards()) {
                subject = withRows.contains(section) ? subject : subject.under(section.subject());
            }
            return subject;
        });
    }

    @Nullable
    FrequencyRange range(Figure figure) {
        return (FrequencyRange) figure.cell(Column.FREQUENCY, mark).value();
    }

    /** In decibels, and higher for more exposure. */
    double harm(Figure figure) {
        Column input = figure.kind().column();
        return harms.computeIfAbsent(
                figure,
                key -> input == null ? Numerals.roughly(figure.value()) : Harm.of(input, figure.cell(input, mark)));
    }

    /** How well a figure's words and frequency suit a row; {@link Subject#CONFLICT} if it is about something else. */
    int fit(Figure figure, Target row) {
        FrequencyRange at = figure.kind() == Meaning.FREQUENCY ? range(figure) : figure.at();
        FrequencyRange own = row.frequency();
        int fit = subject(figure).fit(row.subject(), own);
        boolean far =
                at != null && own != null && (at.lowMhz() > own.highMhz() * NEAR || own.lowMhz() > at.highMhz() * NEAR);
        if (fit == Subject.CONFLICT || far || (at != null && !row.subject().canUse(at))) {
            return Subject.CONFLICT;
        }
        List<String> named =
                namesInLabels.computeIfAbsent(figure.label(), label -> those(names, name -> RowName.isIn(label, name)));
        boolean byName = named.stream().anyMatch(row.name()::holds);
        FrequencyRange held = figure.at();
        int byFrequency =
                held == null || own == null ? 0 : held.lowMhz() < held.highMhz() && held.overlaps(own) ? 9 : 8;
        return !named.isEmpty() && !byName && fit == 0 ? Subject.CONFLICT : fit + byFrequency + (byName ? 8 : 0);
    }

    /** Higher for a figure that has a better claim to the row, and negative for one that has none. */
    long rank(Figure figure, Target row) {
        int fit = fit(figure, row);
        Section home = home(figure);
        boolean borrowed = figure.standing() == Figure.Standing.BORROWED;
        boolean direct = !borrowed && home.holds(row.section()) && !renamedBetween(home, row.section());
        if (fit == Subject.CONFLICT
                || (borrowed && row.listing().section().holds(figure.section()))
                || !(direct || reaches(figure, row, fit))) {
            return -1;
        }

        Place table = row.listing().place();
        Predicate<Listing> between = other -> figure.place().before(other.place())
                && other.place().before(table)
                && !other.section().equals(figure.section());
        boolean adjacent = figure.place().before(table) && listings.stream().noneMatch(between);
        int near = direct ? 2 + home.depth() : borrowed ? 0 : 1;
        // A sentence's frequency is often a rule's, and a term of a formula often a rounded one.
        boolean weak = figure.standing() == Figure.Standing.OPERAND
                || (figure.kind() == Meaning.FREQUENCY && !figure.understood());
        String unit = figure.unit();
        int clarity = unit.isEmpty() ? 0 : unit.equals("numeric") ? 1 : 2;
        return (((near * 1000L + fit) * 2 + (adjacent ? 1 : 0)) * 3 + clarity) * 2 + (weak ? 0 : 1);
    }

    /** Whether a caption between a section and a row within it starts another technology. */
    private static boolean renamedBetween(Section home, Section row) {
        return home.subject().hasTechnology()
                && home.subject().fit(row.narrowing(Subject.ANY), null) == Subject.CONFLICT
                && home.depth() + 2 >= row.depth();
    }

    /** Whether a figure holds beyond its own section, for a row that has none nearer. */
    private boolean reaches(Figure figure, Target row, int fit) {
        if (figure.kind() == Meaning.DUTY || figure.kind() == Meaning.LOSS) {
            return fit > 0 && !figure.subject().isEmpty();
        }
        boolean distance = figure.kind() == Meaning.DISTANCE;
        boolean later = row.listing().place().before(figure.place());
        if (distance && usage.portable(row.section()) && harm(figure) <= 0) {
            return false;
        }
        if (distance && harm(figure) < 0 && figure.labelled() && later) {
            return fit > 0;
        }
        // A distance or a tolerance that is stated once holds throughout: to drop it could pass a device wrongly.
        if ((distance || figure.kind() == Meaning.TOLERANCE) && harm(figure) >= 0) {
            return true;
        }
        int placed = figure.section().narrowing(figure.subject()).fit(row.subject(), row.frequency());
        boolean untitled = home(figure).outwards().stream()
                .allMatch(section ->
                        section.holds(row.section()) || section.title().isEmpty());
        boolean note = untitled && later && figure.standing() != Figure.Standing.BORROWED;
        return placed > 0 || (placed == 0 && (fit > 0 || note));
    }
}
