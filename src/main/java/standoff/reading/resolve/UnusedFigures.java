package standoff.reading.resolve;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import standoff.bands.Subject;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Topic;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Section;
import standoff.reading.facts.columns.CombinedCells;
import standoff.reading.facts.columns.Harm;
import standoff.reading.resolve.FigureScope.Target;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Accounts for each figure that no row uses: the user takes it, or it changes nothing, or it is tried and shown. */
record UnusedFigures(List<Figure> all, FigureScope scope, DecimalMark mark, ReadingLog log) {
    private static final long MOST_PAIRS = 100_000_000;

    /** The rows, with the figures that the user has taken. */
    List<ReadRow> taking(List<ReadRow> read) {
        if ((long) all.size() * read.size() > MOST_PAIRS) {
            throw new FileProblem(
                    log.document.source()
                            + " has too many figures outside its tables to tell which rows they are about. Save the table alone.");
        }
        List<ReadRow> rows = read;
        for (Figure figure : all) {
            if (log.decision(log.keys.of(figure)).orElse(false) && !isRow(figure, rows)) {
                rows = with(figure, rows, about(figure, rows));
                log.used.add(figure.place());
            }
        }
        return rows;
    }

    private static boolean isRow(Figure figure, List<ReadRow> rows) {
        Predicate<ReadRow> itsOwn =
                row -> figure.place().equals(row.origin(Column.POWER).place());
        return figure.kind() == Meaning.POWER && rows.stream().anyMatch(itsOwn);
    }

    /** Those in its own section that it fits, or else all that it fits. */
    private List<ReadRow> about(Figure figure, List<ReadRow> rows) {
        Section home = scope.home(figure);
        List<ReadRow> fitting = those(rows, row -> scope.fit(figure, Target.of(row)) != Subject.CONFLICT);
        return preferring(fitting, row -> home.holds(row.section()));
    }

    /** A power takes the place of the strongest. Any other figure replaces what is milder, or is not the row's own. */
    private List<ReadRow> with(Figure figure, List<ReadRow> rows, List<ReadRow> about) {
        Column input = figure.input();
        if (input == null || about.isEmpty()) {
            return rows;
        }
        Set<ReadRow> meant = input == Column.POWER
                ? Set.of(Collections.max(about, comparingDouble(row -> row.burstMw(false))))
                : Set.copyOf(about);
        return rows.stream()
                .map(row -> meant.contains(row) ? with(figure, input, row) : row)
                .toList();
    }

    private ReadRow with(Figure figure, Column input, ReadRow row) {
        ReadRow.Origin origin = new ReadRow.Origin(figure.place(), "taken by you");
        if (figure.kind() == Meaning.ARRAY_GAIN) {
            double db = Numerals.roughly(figure.value());
            return row.cell(input).value() instanceof Gain gain
                    ? row.with(input, Cell.of(CombinedCells.withArray(gain, db)), origin)
                    : row;
        }
        if (input == Column.POWER) {
            return row.with(Column.TOLERANCE, Cell.BLANK, origin).with(figure.cells(input, mark), origin);
        }
        return row.owns(input) && harm(figure, input, row) <= 0 ? row : row.with(figure.cells(input, mark), origin);
    }

    /** Tries what could change the answer. {@code made} makes a device of rows. */
    void account(List<ReadRow> rows, Function<List<ReadRow>, Device> made) {
        Set<List<Object>> seen = new HashSet<>();
        for (Figure figure : all) {
            Column input = figure.input();
            if (figure.standing() == Figure.Standing.BORROWED || log.used.contains(figure.place())) {
                continue;
            }
            if (figure.kind().printed()) {
                // A result that is no row's may be another radio's.
                log.guessed = true;
                continue;
            }
            List<ReadRow> about = about(figure, rows);
            if (log.choices.leavesOut(log.keys.of(figure))) {
                log.aside(figure.place(), "a figure that you left out");
            } else if (figure.standing() == Figure.Standing.QUOTED_RULE) {
                log.aside(figure.place(), figure.rule());
            } else if (about.isEmpty() && figure.inWords()) {
                log.note("radio-not-covered", quoted(figure) + " is about a radio or a band that no row covers.");
                log.show(Topic.TRANSMITTERS, sentence(figure), figure.place());
            } else if (figure.kind() == Meaning.ANTENNAS) {
                log.show(Topic.TRANSMITTERS, sentence(figure), figure.place());
            } else if (input == null || input == Column.FREQUENCY || about.isEmpty()) {
                log.guessed = true;
                log.aside(figure.place(), "a figure that no row needs");
            } else if (seen.add(List.of(figure.kind(), figure.value(), figure.standing(), about))) {
                account(figure, input, about, () -> made.apply(with(figure, rows, about)));
            }
        }
    }

    private void account(Figure figure, Column input, List<ReadRow> about, Supplier<Device> trial) {
        DoubleSummaryStatistics harm =
                about.stream().mapToDouble(row -> harm(figure, input, row)).summaryStatistics();
        // A device's highest gain or power is stated for all its rows, and its closest distance holds for them all.
        double db = input == Column.POWER ? harm.getMin() : harm.getMax();
        boolean repeats = input != Column.DISTANCE && about.stream().anyMatch(row -> repeats(figure, input, row));
        boolean named = figure.inWords();
        boolean milder = harm.getMin() < -Decibels.PRINTED_STEP;
        boolean owned = about.stream().anyMatch(row -> row.owns(input));
        boolean lessens = named && milder && !owned && Harm.lessens(input, figure.cell(input, mark));
        boolean sum = input == Column.POWER && figure.section().sums();
        if (repeats || sum || !(db > Decibels.PRINTED_STEP || lessens)) {
            log.guessed |= Math.abs(db) > Decibels.PRINTED_STEP || milder;
            String reason = sum ? "a sum" : figure.rule() + ", and no more harmful than what is used";
            log.aside(figure.place(), repeats ? "the same as a figure that is used" : reason);
            return;
        }
        String key = log.keys.of(figure);
        Topic topic = input == Column.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
        Option take = Option.take("Use " + figure.value(), key);
        Doubt doubt = figure.cell(input, mark).bad()
                ? new Doubt(topic, sentence(figure), figure.place(), null, null, null, 0)
                : new Doubt(topic, sentence(figure), figure.place(), take, trial, null, db);
        if (named) {
            log.note("open-figure", quoted(figure) + " was not used.");
        }
        // Arithmetic outranks a sentence, and a sentence that is half understood outranks no value of the row's.
        boolean rival = figure.labelled()
                || (named
                        && about.stream().noneMatch(ReadRow::givesItsResult)
                        && (figure.understood() || (input != Column.POWER && !owned)));
        String question = quoted(figure) + " was not used, and gives another verdict. Does it apply?";
        log.doubt(rival ? doubt.asking(Question.takeOrLeave(key, question)) : doubt);
    }

    private boolean repeats(Figure figure, Column input, ReadRow row) {
        if (figure.cell(input, mark).value() instanceof Power power) {
            double eirp = row.emission().map(each -> each.exposure().eirpMw()).orElse(Double.NaN);
            return !figure.labelled() && Harm.same(eirp, power);
        }
        return !row.cell(input).blank() && Math.abs(harm(figure, input, row)) < 2 * Decibels.PRINTED_STEP;
    }

    /** How many decibels more exposure the figure gives than the row's value. */
    private double harm(Figure figure, Column input, ReadRow row) {
        if (figure.kind() == Meaning.ARRAY_GAIN) {
            return Numerals.roughly(figure.value());
        }
        Map<Column, Cell> cells = figure.cells(input, mark);
        if (requireNonNull(cells.get(input)).value() instanceof Power power) {
            return power.toDbm()
                    + Harm.of(Column.TOLERANCE, cells.getOrDefault(Column.TOLERANCE, Cell.BLANK))
                    + (power.form() == PowerForm.ERP ? Gain.DIPOLE_DBI : 0)
                    - Decibels.ofFactor(row.burstMw(power.radiated()));
        }
        return scope.harm(figure) - row.harm(input);
    }

    private String quoted(Figure figure) {
        return Texts.quoted(figure.named()) + " (" + log.document.describe(figure.place()) + ")";
    }

    private String sentence(Figure figure) {
        return log.facts.textAround(figure.place());
    }
}
