package standoff.reading;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Note;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.columns.RowMaker;
import standoff.reading.columns.Table;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** What the words around a table say of its columns, such as that its powers are ERP. Each is tried, and asked about if it matters. */
final class Remarks {
    private static final Pattern ERP = Term.words("erp|e\\.r\\.p|effective radiated");
    private static final Pattern DIPOLE =
            Term.words("dbd|dipole reference|(?:relative|referenced|respect) to (?:a |the )?(?:half.wave )?dipole");

    private static final Pattern UNWORKED =
            Pattern.compile("(?s)(?!.*\\d ?db)(?=.*gain.*log).*\\bn[_ ]?(?:ant|tx) ?= ?[2-9].*");
    private static final Pattern ANTENNAS = Pattern.compile(
            "(?<![\\d.])([2-8]) ?(?:tx|t\\dr|[x×] ?\\d(?![\\d.]))|\\b([2-8]|two|three|four|eight) (?:tx |transmit\\w* )?(?:chains|ports|antennas)");
    private static final List<String> NUMBERS =
            List.of("", "", "two", "three", "four", "five", "six", "seven", "eight");

    private final Facts facts;
    private final Ledger ledger;

    Remarks(Facts facts, Ledger ledger) {
        this.facts = facts;
        this.ledger = ledger;
    }

    /** The text of the table's own section, and of the nearest titled one around it, without quoted rules. */
    private Stream<Passage> around(Table table) {
        Section own = table.listing().section();
        Section titled = own.outwards().stream()
                .filter(section -> !section.title().isEmpty())
                .findFirst()
                .orElse(own.outwards().get(own.depth()));
        return facts.passages().stream()
                .filter(passage -> own.holds(passage.section()) || titled.equals(passage.section()))
                .filter(passage -> passage.text().length() < 300
                        && !Term.SUPPOSES.in(passage.words())
                        && !Term.LIMIT.in(passage.words()));
    }

    void tryOn(ResolvedTable settled, List<ReadRow> rows) {
        Table table = settled.table();
        int power = settled.power();
        int gain = settled.column(Meaning.GAIN);
        List<Passage> around = around(table).toList();
        new Allowances(settled, ledger).doubt(around);
        resultsOfEachAntenna(settled);
        boolean unnamed = power >= 0
                && settled.uses().get(power).unit().matches("\\w+(?: EIRP)?")
                && !table.headers().get(power).says("eirp|isotropic*")
                && !table.headers().get(power).says("conducted|input|terminal|port")
                && settled.column(Meaning.PRINTED_EIRP) < 0
                && !settled.keysUsed().contains(table.key(power));
        boolean radiated = power >= 0
                && settled.uses().get(power).unit().matches("\\w+ EIRP")
                && !table.headers().get(power).says("erp")
                && settled.column(Meaning.PRINTED_EIRP) < 0
                && settled.column(Meaning.POWER_FORM) < 0;
        around.forEach(passage -> unworkedGain(settled, passage));
        for (Passage passage :
                around.stream().filter(each -> !each.text().contains("=")).toList()) {
            String words = passage.words();
            if (ERP.matcher(words).find()
                    && ((unnamed && Term.POWER.in(words.replaceAll("e\\.?r\\.?p", "")) && !words.contains("eirp"))
                            || (radiated && !words.matches("(?s).*(?:2[.,]1[45]|1[.,]64|conver).*")))) {
                column(
                        settled,
                        power,
                        new ColumnUse(
                                settled.uses().get(power).meaning(),
                                settled.uses().get(power).unit().replace(" EIRP", "") + " ERP"),
                        passage,
                        "may say that the powers are ERP");
            }
            if (gain >= 0
                    && DIPOLE.matcher(words).find()
                    && (table.headers().get(gain).unit().matches("dB|")
                            || (table.headers().get(gain).unit().equals("dBi")
                                    && Term.GAIN.in(words)
                                    && !ERP.matcher(words).find()
                                    && !words.matches("(?s).*\\d.*")))
                    && !words.contains("dbi")) {
                column(settled, gain, new ColumnUse(Meaning.GAIN, "dBd"), passage, "may say that the gains are in dBd");
            }
            if (power >= 0
                    && Term.PER_ANTENNA.in(words)
                    && (Term.POWER.in(words)
                            || (passage.place().part()
                                            == table.listing().place().part()
                                    && !Term.GAIN.in(words)))
                    && settled.column(Meaning.ANTENNAS) < 0
                    && !table.headers().get(power).says(Term.TOTAL)) {
                perAntenna(settled, rows, passage);
            }
        }
    }

    /** A formula for the gain of several antennas, with their number and no result. */
    private void unworkedGain(ResolvedTable settled, Passage passage) {
        int gain = settled.column(Meaning.GAIN);
        if (gain >= 0
                && UNWORKED.matcher(passage.words()).matches()
                && !settled.table().headers().get(gain).says(Term.WHOLE_GAIN)
                && Stream.of(Meaning.ARRAY_GAIN, Meaning.PRINTED_DENSITY, Meaning.PRINTED_EIRP)
                        .allMatch(meaning -> settled.column(meaning) < 0)
                && ledger.decision("array gain").isEmpty()) {
            String what = ledger.handles.quote(passage.place())
                    + " raises the gain by a formula, and gives no result. Leave it out here, and give each row the gain of each antenna, as in 3 / 3.";
            ledger.doubt(Doubt.untried("array gain", what, null, passage.place()));
        }
    }

    /** A result for each antenna fits antennas that take turns, and does not show that they do. */
    private void resultsOfEachAntenna(ResolvedTable settled) {
        Table table = settled.table();
        int other = settled.column(Meaning.MEASURED);
        if (!settled.antennasTakeTurns() || other < 0 || settled.keysUsed().contains(table.key(other))) {
            return;
        }
        boolean ofEach = IntStream.range(0, table.width())
                .anyMatch(column -> table.headers().get(column).kind().printed()
                        && !Subject.of(table.headers().get(column).text())
                                .marks(Subject.Aspect.ANTENNA)
                                .isEmpty());
        if (ofEach) {
            int first = settled.power();
            Question.Option power =
                    Rows.option("", table.key(first), settled.uses().get(first));
            BiFunction<String, Meaning, Question.Option> answer = (label, meaning) -> Question.Option.all(
                    label, List.of(power, Rows.option("", table.key(other), new ColumnUse(meaning, ""))));
            String what = "The table gives a result for each antenna, and " + table.name(first) + " and "
                    + table.name(other) + " were not added up.";
            Question question = new Question(
                    what + " Together their verdict is worse. Do they transmit together?",
                    List.of(
                            answer.apply("They add up", Meaning.CHAIN_POWER),
                            answer.apply("They take turns", Meaning.MEASURED)),
                    false);
            ledger.doubt(new Doubt(
                    question,
                    question.options().get(0).choose(),
                    new Note("open-figure", what),
                    table.place(table.entries().get(0), other)));
        }
    }

    private void column(ResolvedTable settled, int column, ColumnUse use, Passage passage, String saying) {
        String key = settled.table().key(column);
        if (!settled.keysUsed().contains(key) && !settled.uses().get(column).equals(use)) {
            String what = ledger.handles.quote(passage.place()) + " " + saying + ", which was not applied.";
            Question question = new Question(
                    what + " With it the verdict is worse. Does it apply?",
                    List.of(
                            Rows.option("It applies", key, use),
                            Rows.option("It does not", key, settled.uses().get(column))),
                    false);
            ledger.doubt(new Doubt(
                    question, question.options().get(0).choose(), new Note("open-figure", what), passage.place()));
        }
    }

    /** The highest number, in figures or in words, that the pattern finds. */
    static OptionalInt count(Pattern pattern, String words) {
        return pattern.matcher(words)
                .results()
                .map(match -> requireNonNullElse(match.group(1), match.group(match.groupCount())))
                .mapToInt(number -> NUMBERS.contains(number) ? NUMBERS.indexOf(number) : Integer.parseInt(number))
                .max();
    }

    private void perAntenna(ResolvedTable settled, List<ReadRow> rows, Passage passage) {
        String key = ledger.handles.of(settled.table().listing()) + ", per antenna";
        int column = settled.table().listing().first(Meaning.ANTENNAS);
        ToIntFunction<ReadRow> antennas = row -> column >= 0 && row.text(column).matches("[1-9]\\d?")
                ? Integer.parseInt(row.text(column))
                : count(ANTENNAS, Texts.folded(row.table().listing().labels(row.entry())))
                        .orElse(count(ANTENNAS, passage.words()).orElse(2));
        Optional<Boolean> decided = ledger.decision(key);
        if (decided.isEmpty() && !rows.isEmpty()) {
            ledger.doubt(Doubt.about(
                    key,
                    "open-figure",
                    ledger.handles.quote(passage.place()) + " may say that the power is that of each of "
                            + rows.stream().mapToInt(antennas).max().orElseThrow()
                            + " antennas, which were not added up.",
                    passage.place()));
        }
        for (ReadRow row : decided.orElse(false) ? rows : List.<ReadRow>of()) {
            Map<Column, Cell> cells = new EnumMap<>(row.cells());
            if (row.owns(Column.POWER) || row.owns(Column.MEASURED)) {
                RowMaker.antennas(cells, Integer.toString(Math.min(64, antennas.applyAsInt(row))), "correlated");
                cells.entrySet().stream()
                        .filter(cell -> !cell.getValue().equals(row.cell(cell.getKey())))
                        .forEach(cell -> row.put(
                                cell.getKey(),
                                cell.getValue(),
                                new ReadRow.Origin(passage.place(), "for all antennas")));
            }
        }
    }
}
