package standoff.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;

/** Weighs the claim that a figure stated around the tables has to a row. */
final class Claims {
    /** How far from a row's frequency a gain may have been measured. */
    private static final double NEAR = 1.06;

    private static final int MOST_NAMES = 200;
    private final Set<Section> withRows = new HashSet<>();
    private final IdentityHashMap<Figure, Subject> subjects = new IdentityHashMap<>();
    private final IdentityHashMap<Figure, Double> severities = new IdentityHashMap<>();
    private final Map<Section, Boolean> nearTheBody = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Header, List<String>> namesInLabels = new HashMap<>();
    private final List<Listing> listings;
    private final Facts facts;
    private final DecimalMark mark;

    Claims(Facts facts, List<Listing> listings, DecimalMark mark) {
        this.facts = facts;
        this.listings = listings;
        this.mark = mark;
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
    Section home(Figure fact) {
        List<Section> around = fact.section().outwards();
        return around.stream().filter(withRows::contains).findFirst().orElse(around.get(around.size() - 1));
    }

    /** Its own subject, with the titles of the sections without rows that it stands in. */
    Subject subject(Figure fact) {
        return subjects.computeIfAbsent(fact, key -> {
            Subject subject = fact.subject();
            for (Section section : fact.section().outwards()) {
                subject = withRows.contains(section) ? subject : subject.under(section.subject());
            }
            return subject;
        });
    }

    @Nullable
    FrequencyRange range(Figure fact) {
        return (FrequencyRange) Severity.cell(Column.FREQUENCY, fact, mark).value();
    }

    double severity(Column column, Figure fact) {
        return severities.computeIfAbsent(fact, key -> Severity.of(column, Severity.cell(column, fact, mark)));
    }

    /** How well a figure's words and frequency suit a row; {@link Subject#CONFLICT} if it is about something else. */
    int fit(Figure fact, Scope.Target row) {
        Subject subject = subject(fact);
        FrequencyRange at = fact.kind() == Meaning.FREQUENCY ? range(fact) : fact.at();
        int fit = subject.fit(row.subject(), row.frequency());
        if (at != null
                && row.frequency() != null
                && (at.lowMhz() > row.frequency().highMhz() * NEAR
                        || row.frequency().lowMhz() > at.highMhz() * NEAR)) {
            return Subject.CONFLICT;
        }
        if (fit == Subject.CONFLICT
                || (at != null
                        && !row.subject().technologies().isEmpty()
                        && row.subject().technologies().stream().noneMatch(each -> each.canUse(at)))) {
            return Subject.CONFLICT;
        }
        List<String> named = namesInLabels.computeIfAbsent(
                fact.label(),
                label -> names.stream()
                        .filter(name -> label.says(Pattern.quote(name.replace("*", ""))))
                        .toList());
        if (!named.isEmpty() && named.stream().noneMatch(row.labels()::contains) && fit == 0) {
            return Subject.CONFLICT;
        }
        return fit
                + (fact.at() != null && row.frequency() != null
                        ? (fact.at().lowMhz() < fact.at().highMhz() && fact.at().overlaps(row.frequency()) ? 9 : 8)
                        : 0)
                + (named.stream().anyMatch(row.labels()::contains) ? 8 : 0);
    }

    /** Higher for a figure that has a better claim to the row, and negative for one that has none. */
    long rank(Figure fact, Scope.Target row) {
        int fit = fit(fact, row);
        Section home = home(fact);
        boolean borrowed = fact.standing() == Figure.Standing.BORROWED;
        boolean direct = !borrowed && home.holds(row.section()) && !renamedBetween(home, row.section());
        if (fit == Subject.CONFLICT
                || (borrowed && row.listing().section().holds(fact.section()))
                || !(direct || reaches(fact, row, fit))) {
            return -1;
        }
        boolean lessens = fact.kind() == Meaning.DUTY || fact.kind() == Meaning.LOSS;
        if (lessens
                && fact.standing() != Figure.Standing.LABELLED
                && !fact.section().holds(row.section())
                && fit == 0) {
            return -1;
        }
        boolean adjacent = fact.place().before(row.listing().place())
                && listings.stream()
                        .noneMatch(other -> fact.place().before(other.place())
                                && other.place().before(row.listing().place())
                                && !other.section().equals(fact.section()));
        int near = direct ? 2 + home.depth() : borrowed ? 0 : 1;
        int plainness =
                fact.standing() == Figure.Standing.LABELLED ? 2 : fact.standing() == Figure.Standing.SENTENCE ? 1 : 0;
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
    private boolean reaches(Figure fact, Scope.Target row, int fit) {
        if (fact.kind() == Meaning.DUTY || fact.kind() == Meaning.LOSS) {
            return fit > 0 && !fact.subject().isEmpty();
        }
        Column column = fact.kind().column();
        if (column == Column.DISTANCE
                && nearTheBody.computeIfAbsent(row.section(), section -> Separation.nearTheBody(facts, section))
                && severity(column, fact) <= 0) {
            return false;
        }
        // A distance or a tolerance that is stated once holds throughout: to drop it could pass a device wrongly.
        if (column != null
                && (column == Column.DISTANCE || column == Column.TOLERANCE)
                && severity(column, fact) >= 0) {
            return true;
        }
        int placed = fact.section().narrowing(fact.subject()).fit(row.subject(), row.frequency());
        boolean untitled = home(fact).outwards().stream()
                .allMatch(section ->
                        section.holds(row.section()) || section.title().isEmpty());
        return placed > 0
                || (placed == 0
                        && (fit > 0
                                || (untitled
                                        && fact.standing() != Figure.Standing.BORROWED
                                        && row.listing().place().before(fact.place()))));
    }
}
