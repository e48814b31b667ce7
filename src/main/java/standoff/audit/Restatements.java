package standoff.audit;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Section;
import standoff.units.Decibels;
import standoff.vocabulary.Header;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Checks the results that prose states, as a conclusion does, against the rows that they may be of. */
final class Restatements {
    private static final int MOST_ROWS = 2_000;

    private final Auditor auditor;
    private final Notebook notebook;
    private final Sums sums;

    Restatements(Auditor auditor, Sums sums) {
        this.auditor = auditor;
        this.notebook = auditor.notebook;
        this.sums = sums;
    }

    void check() {
        for (Figure fact : auditor.reading.facts().figures()) {
            Kind kind = Kind.of(fact.kind()).orElse(null);
            Numeral numeral = kind == null ? null : Numeral.of(fact.value(), fact.place(), auditor.reading.mark());
            if (kind != null
                    && numeral != null
                    && fact.standing().compareTo(Figure.Standing.SENTENCE) >= 0
                    && !notebook.seen(fact.place())) {
                check(fact, kind, numeral);
            }
        }
    }

    private void check(Figure fact, Kind kind, Numeral numeral) {
        Subject subject =
                fact.section().sums() ? fact.subject() : fact.section().narrowing(fact.subject());
        List<AuditedRow> rows = auditor.rows.stream()
                .limit(MOST_ROWS)
                .filter(row -> subject.fit(row.found.subject(), row.row.frequency()) != Subject.CONFLICT)
                .toList();
        if (sums.repeats(numeral)
                || ofACombination(kind, numeral, fact.section())
                || figures(kind, numeral, fact.label(), fact.section(), rows)
                        .anyMatch(figure -> figure.getValue().agrees(Errors.NONE))) {
            notebook.count(fact.place());
            return;
        }
        if (kind.bound() && (fact.standing() == Figure.Standing.SENTENCE || rows.size() > 1)) {
            // It quotes the rule, for a frequency or a tier that is not the device's.
            return;
        }
        Optional<AuditedRow> repeated = rows.stream()
                .filter(row -> row.printings.stream()
                        .anyMatch(each -> each.kind() == kind
                                && numeral.near(each.numeral().value(), 0)))
                .findFirst();
        boolean one = rows.stream().map(row -> row.position).distinct().count() == 1
                && !fact.section().sums()
                && !fact.label().says(Term.SUM)
                && kind != Kind.DISTANCE;
        boolean highest = fact.label().says(Term.GREATEST)
                && !fact.section().sums()
                && !fact.label().says(Term.SUM)
                && (kind == Kind.DENSITY || kind == Kind.FIELD || kind == Kind.EXCLUSION)
                && figures(kind, numeral, fact.label(), fact.section(), rows)
                        .anyMatch(figure -> figure.getValue().factor() < 1);
        repeated.or(() -> rows.stream().findFirst().filter(row -> one))
                .or(() -> figures(kind, numeral, fact.label(), fact.section(), rows)
                        .filter(figure -> highest)
                        .min(comparingDouble(figure -> figure.getValue().factor()))
                        .map(Map.Entry::getKey))
                .flatMap(row -> figures(kind, numeral, fact.label(), fact.section(), List.of(row))
                        .findFirst())
                .ifPresentOrElse(
                        figure -> new RowAudit(figure.getKey(), notebook).check(figure.getValue()),
                        () -> notebook.skip(
                                fact.place(),
                                "it is not the result of any one row, nor a sum that the document shows"));
    }

    /** Checks a result against the document's only row, if it has just one that gives such a figure, and says whether it did. */
    boolean ofOneRow(Kind kind, Numeral numeral, Section section) {
        Optional<Map.Entry<AuditedRow, PrintedFigure>> only = figures(
                        kind, numeral, Header.of(""), section, auditor.rows.size() == 1 ? auditor.rows : List.of())
                .filter(figure -> figure.getValue().obstacle().isEmpty())
                .findFirst();
        only.ifPresent(figure -> new RowAudit(figure.getKey(), notebook).check(figure.getValue()));
        return only.isPresent();
    }

    /** Whether a figure of unknown kind is one that some row gives. */
    boolean isRight(Numeral numeral, Section section) {
        List<AuditedRow> rows = auditor.rows.subList(0, Math.min(auditor.rows.size(), MOST_ROWS));
        return numeral.lastDigit() < numeral.value() / 10
                && Stream.of(Kind.values())
                        .filter(kind ->
                                kind.meaning.units().contains(numeral.unit().isEmpty() ? Scale.FACTOR : numeral.unit())
                                        || (kind == Kind.DENSITY
                                                && numeral.unit().isEmpty()))
                        .flatMap(kind -> figures(kind, numeral, Header.of(""), section, rows))
                        .anyMatch(figure -> figure.getValue().agrees(Errors.NONE));
    }

    private Stream<Map.Entry<AuditedRow, PrintedFigure>> figures(
            Kind kind, Numeral numeral, Header label, Section section, List<AuditedRow> rows) {
        return auditor.standards.at(section, label).stream()
                .flatMap(standard -> {
                    String unit = kind.meaning.units().contains(numeral.unit())
                            ? numeral.unit()
                            : kind == Kind.DENSITY || kind == Kind.LIMIT
                                    ? standard.ruleSet().units().densityUnit()
                                    : Scale.FACTOR;
                    PrintedColumn column = new PrintedColumn(
                            -1,
                            kind,
                            label,
                            unit,
                            standard,
                            kind == Kind.DISTANCE ? null : label.at(),
                            kind.family(),
                            null);
                    return column.family() == Kind.THRESHOLD
                            ? standard.exemptions().stream().map(column::about)
                            : Stream.of(column);
                })
                .flatMap(column -> rows.stream().map(row -> Map.entry(row, new PrintedFigure(column, numeral, row))))
                .filter(figure -> !Double.isNaN(figure.getValue().expected(Errors.NONE)));
    }

    private boolean ofACombination(Kind kind, Numeral numeral, Section section) {
        return auditor.standards.at(section, Header.of("")).stream()
                .flatMap(standard -> auditor.assessment(standard).ruleSets().get(0).combinations().stream())
                .anyMatch(together -> switch (kind) {
                    case RATIO -> numeral.near(Scale.fromBase(together.usage(), numeral.unit()), 0);
                    case MARGIN -> numeral.near(-Decibels.ofFactor(together.usage()), 0.04);
                    case DISTANCE ->
                        numeral.near(Scale.fromBase(together.minDistanceCm(), numeral.unit()), numeral.lastDigit() / 2);

                    default -> false;
                });
    }
}
