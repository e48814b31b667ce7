package standoff.reading;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import standoff.assessment.Emission;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Note;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Passage;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** Accounts for each figure that no row uses: it repeats one that is used, or it is open, and is tried. */
final class OpenFigures {

    private static final long MOST_PAIRS = 2_000_000;
    private static final double WIDEST_TOLERANCE_DB = 4;

    private final Facts facts;
    private final List<ReadRow> rows;
    private final Claims claims;
    private final DecimalMark mark;
    private final Ledger ledger;
    private final Map<ReadRow, Scope.Target> targets = new HashMap<>();

    OpenFigures(Facts facts, List<ReadRow> rows, Claims claims, DecimalMark mark, Ledger ledger) {
        this.facts = facts;
        this.rows = rows;
        this.claims = claims;
        this.mark = mark;
        this.ledger = ledger;
    }

    void account() {
        if ((long) facts.figures().size() * rows.size() > 50 * MOST_PAIRS) {
            throw new FileProblem(
                    facts.document().source()
                            + " has too many figures outside its tables to tell which rows they are about. Save the table alone.");
        }
        for (Figure fact : facts.figures()) {
            Optional<Boolean> decided = ledger.decision(ledger.handles.of(fact));
            Column column = fact.kind() == Meaning.ARRAY_GAIN
                    ? null
                    : toleranceInDbm(fact) ? Column.TOLERANCE : fact.kind().column();
            if (fact.standing() == Figure.Standing.BORROWED
                    || fact.kind().printed()
                    || (ledger.used.contains(fact.place()) && decided.isEmpty())) {
                continue;
            }
            if (!decided.orElse(true)) {
                ledger.aside(fact.place(), "a figure that you left out");
            } else if (column == null) {
                ledger.aside(fact.place(), "a figure that no row needs");
            } else {
                account(fact, column, decided.isPresent());
            }
        }
        uncoveredRadios();
    }

    /** Labs write "tolerance: 1 dBm" both for a tolerance and, at a low power, for the power with it. */
    private boolean toleranceInDbm(Figure fact) {
        double db = Numerals.roughly(fact.value());
        return fact.kind() == Meaning.POWER
                && fact.value().matches("\\+?[\\d.,]+ dBm")
                && fact.label().says(Term.TOLERANCE)
                && !fact.label().says("incl*|with|plus")
                && db <= WIDEST_TOLERANCE_DB
                && rows.stream()
                        .flatMap(row -> row.emission(Conditions.DEFAULT).stream())
                        .anyMatch(emission -> emission.governing().toDbm() > db + Severity.SAME_DB);
    }

    private Scope.Target target(ReadRow row) {
        return targets.computeIfAbsent(
                row,
                key -> new Scope.Target(
                        row.table().listing(),
                        row.entry().section(),
                        Texts.folded(row.table().listing().labels(row.entry())),
                        row.subject(),
                        row.frequency()));
    }

    private void account(Figure fact, Column column, boolean taken) {
        List<ReadRow> fitting = rows.stream()
                .filter(row -> claims.fit(fact, target(row)) != Subject.CONFLICT)
                .toList();
        List<ReadRow> near = fitting.stream()
                .filter(row -> claims.home(fact).holds(row.entry().section()))
                .toList();
        List<ReadRow> about = near.isEmpty() ? fitting : near;
        Cell cell = Severity.cell(column, fact, mark);
        String quoted = Texts.quoted(fact.label().text().replaceFirst(" \\([^(]*\\)$", "") + " " + fact.value()) + " ("
                + ledger.handles.where(fact.place()) + ")";
        if (about.isEmpty() && column != Column.POWER) {
            if (fact.standing() == Figure.Standing.LABELLED) {
                ledger.note("radio-not-covered", quoted + " is about a radio or a band that no row covers.");
            }
            ledger.aside(fact.place(), "about a radio or a band that no row covers");
        } else if (column == Column.FREQUENCY) {
            ledger.aside(fact.place(), "the rows give their own frequencies");
        } else if (column == Column.POWER && !taken && ofAnotherRadio(fact, about)) {
            String what = quoted + " is the power of a radio or a band that no row covers.";
            ledger.doubt(Doubt.untried(
                    ledger.handles.of(fact),
                    what + " Leave it out here, and add a row for it.",
                    new Note("radio-not-covered", what),
                    fact.place()));
        } else if (column == Column.POWER) {
            power(fact, cell, about.isEmpty() ? rows : about, quoted, taken);
        } else if (taken) {
            about.stream()
                    .filter(row -> column == Column.DUTY
                            || column == Column.LOSS
                            || row.cell(column).blank()
                            || Severity.of(column, cell) > Severity.of(column, row.cell(column)))
                    .forEach(row -> row.put(column, cell, new ReadRow.Origin(fact.place(), "taken by you")));
        } else {
            other(fact, column, cell, about, quoted);
        }
    }

    /** Whether a plainly stated power fits no row, or stands beside frequencies that all fit none. */
    private boolean ofAnotherRadio(Figure power, List<ReadRow> about) {
        if (power.standing().compareTo(Figure.Standing.SENTENCE) < 0
                || power.section().sums()) {
            return false;
        }
        List<Figure> beside = facts.figures().stream()
                .filter(other -> other.kind() == Meaning.FREQUENCY
                        && other.place().part() == power.place().part()
                        && other.place().line() == power.place().line())
                .toList();
        return about.isEmpty()
                || (!beside.isEmpty()
                        && beside.stream()
                                .noneMatch(other -> rows.stream()
                                        .anyMatch(row -> claims.fit(other, target(row)) != Subject.CONFLICT)));
    }

    private void other(Figure fact, Column column, Cell cell, List<ReadRow> about, String quoted) {
        double severity = Severity.of(column, cell);
        DoubleSummaryStatistics own = about.stream()
                .mapToDouble(row -> Severity.of(column, row.cell(column)))
                .summaryStatistics();
        // The highest gain of a device is stated for all its rows, and the closest distance holds for them all.
        boolean repeats = column == Column.DISTANCE
                ? Math.abs(severity - own.getMin()) < Severity.SAME_DB
                : about.stream()
                        .anyMatch(row ->
                                Math.abs(Severity.of(column, row.cell(column)) - severity) < 2 * Severity.SAME_DB);
        boolean twin = fact.label().unit().equals("numeric") && severity < own.getMax();
        boolean lacked = column == Column.GAIN
                && about.stream().allMatch(row -> row.cell(column).blank());
        if ((repeats && !lacked)
                || twin
                || (column == Column.DISTANCE && severity == 0 && (own.getMin() >= 0 || inDefinition(fact)))) {
            ledger.aside(fact.place(), repeats ? "the same as a figure that is used" : "the rows give their own");
        } else {
            ledger.doubt(Doubt.about(ledger.handles.of(fact), "open-figure", quoted + " was not used.", fact.place()));
        }
    }

    /** The rules define a mobile device by 20 cm, which says nothing against a greater distance. */
    private boolean inDefinition(Figure fact) {
        return facts.document().line(fact.place()).cells().stream()
                .anyMatch(text -> text.matches("(?is).*mobile device is defined as[^.]*\\b20 ?c[^.]*\\.?"));
    }

    /** A power that is open is tried in place of the strongest of the rows that it may be about. */
    private void power(Figure fact, Cell cell, List<ReadRow> about, String quoted, boolean taken) {
        Map<ReadRow, Emission> emissions = new LinkedHashMap<>();
        about.forEach(row -> row.emission(Conditions.DEFAULT).ifPresent(emission -> emissions.put(row, emission)));
        if (!(cell.value() instanceof Power power) || emissions.isEmpty()) {
            ledger.note("open-figure", quoted + " was not used.");
            return;
        }
        Cell tolerance =
                Column.POWER.read(fact.value(), Notation.of(mark, "")).getOrDefault(Column.TOLERANCE, Cell.BLANK);
        double mw = power.toMilliwatts()
                * Decibels.toFactor(Severity.of(Column.TOLERANCE, tolerance)
                        + (power.form() == PowerForm.ERP ? Gain.DIPOLE_DBI : 0));
        ToDoubleFunction<Emission> burst = emission -> {
            double own = power.radiated() || Double.isNaN(emission.exposure().powerMw())
                    ? emission.exposure().eirpMw()
                    : emission.exposure().powerMw();
            return (Double.isNaN(own) ? emission.exposure().powerMw() : own)
                    / emission.row().dutyFactor();
        };
        Map.Entry<ReadRow, Emission> strongest =
                Collections.max(emissions.entrySet(), comparingDouble(each -> burst.applyAsDouble(each.getValue())));
        if (taken) {
            ReadRow.Origin origin = new ReadRow.Origin(fact.place(), "taken by you");
            strongest.getKey().put(Column.POWER, cell, origin);
            strongest.getKey().put(Column.TOLERANCE, tolerance, origin);
        } else if (fact.section().sums()
                && (fact.subject().technologies().size() != 1 || fact.label().says(Term.SUM))) {
            ledger.aside(fact.place(), "a sum");
        } else if (mw <= burst.applyAsDouble(strongest.getValue()) * 1.014
                || ((power.radiated() || !fact.label().says("conducted|tune.?up"))
                        && emissions.values().stream()
                                .anyMatch(each -> Severity.same(each.exposure().eirpMw(), power)))) {
            ledger.aside(fact.place(), "no more than a power that is used");
        } else {
            ledger.doubt(Doubt.about(
                    ledger.handles.of(fact),
                    "open-figure",
                    quoted + " is higher than the power of the rows, and was not used.",
                    fact.place()));
        }
    }

    /** A radio that the details declare, and no row covers. */
    private void uncoveredRadios() {
        if (facts.passages().isEmpty()
                || rows.stream().anyMatch(row -> row.subject().technologies().isEmpty())) {
            return;
        }
        Set<Technology> covered = rows.stream()
                .flatMap(row -> row.subject().technologies().stream())
                .collect(toCollection(HashSet::new));
        for (Passage passage : facts.passages()) {
            Header label = Header.of(passage.label());
            boolean declares = label.kind() == Meaning.RADIO
                    || label.kind() == Meaning.MODE
                    || label.says("supported|wireless|rf specification");
            for (Technology technology : declares
                    ? passage.section().narrowing(Subject.of(passage.text())).technologies()
                    : Set.<Technology>of()) {
                if (!passage.text().isEmpty() && covered.add(technology)) {
                    ledger.note(
                            "radio-not-covered",
                            "The document declares " + technology + " (" + ledger.handles.where(passage.place())
                                    + "), and no row covers it.");
                }
            }
        }
    }
}
