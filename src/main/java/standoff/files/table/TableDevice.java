package standoff.files.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.Emission;
import standoff.assessment.Verdict;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Note;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.project.Tier;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Power;
import standoff.units.Texts;

/** Makes a device of a table's rows: names its radios, and takes the conditions that the table states. */
final class TableDevice {
    private static final String ONE_RADIO = "Radio 1";
    /** More than rounding explains. */
    private static final double NOTABLE_DB = 0.5;

    private final String source;
    private final List<ReadRow> rows;
    private final Choices.@Nullable Radios radios;
    private final boolean namesRadios;
    private final Map<Block, Optional<Distance>> headerDistances = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final @Nullable Distance distance;
    private final Device device;

    TableDevice(String source, List<ReadRow> rows, DecimalMark mark, Choices.@Nullable Radios radios) {
        this.source = source;
        this.rows = rows;
        this.radios = radios;
        this.namesRadios = rows.stream().allMatch(row -> row.cells().containsKey(Column.RADIO));
        rows.forEach(row -> headerDistances.computeIfAbsent(row.block(), TableDevice::headerDistance));
        Set<Optional<Distance>> distances = new HashSet<>(headerDistances.values());
        this.distance = distances.size() == 1 ? distances.iterator().next().orElse(null) : null;
        this.device = build(radios == Choices.Radios.PER_LABEL).withConditions(conditionsOver(Conditions.DEFAULT));
        if (oneUnnamedRadio()) {
            notes.add(
                    new Note(
                            "no-radio-column",
                            "The table has no Radio column, so its rows were taken as modes of one radio, which never transmit together."));
        }
        checkPrintedPowers(mark);
    }

    /** The closest distance that a printed result's header names. */
    private static Optional<Distance> headerDistance(Block block) {
        return block.headers().stream()
                .filter(header -> header.kind().printed())
                .map(Header::at)
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Distance::toCm));
    }

    private Device build(boolean radioPerLabel) {
        boolean headed = rows.stream()
                .anyMatch(
                        row -> !row.entry().section().equals(rows.get(0).entry().section()));
        List<Map<Column, Cell>> block = new ArrayList<>(rows.size());
        Map<Block, Integer> numbers = new HashMap<>();
        // WI-FI under Wi-Fi is the same radio.
        Map<String, Cell> spellings = new HashMap<>();
        for (ReadRow row : rows) {
            Map<Column, Cell> cells = new EnumMap<>(row.cells());
            int number = numbers.computeIfAbsent(row.block(), key -> numbers.size() + 1);
            String heading = headed ? row.entry().section() : headerDistances.size() > 1 ? "Table " + number : "";
            Cell radio = cells.get(Column.RADIO);
            if (radio == null) {
                String mode = (heading + " "
                                + cells.getOrDefault(Column.MODE, Cell.BLANK).text())
                        .strip();
                cells.put(Column.MODE, Column.MODE.cell(mode));
                cells.put(Column.RADIO, Column.RADIO.cell(radioPerLabel && !mode.isEmpty() ? mode : ONE_RADIO));
            } else if (headed && !heading.isEmpty() && radioCellsBlankUnderHeading(row, block, cells)) {
                cells.put(Column.RADIO, Column.RADIO.cell(heading));
            }
            cells.computeIfPresent(
                    Column.RADIO, (column, name) -> spellings.computeIfAbsent(Texts.folded(name.text()), key -> name));
            if (distance == null
                    && cells.getOrDefault(Column.DISTANCE, Cell.BLANK).blank()) {
                requireNonNull(headerDistances.get(row.block()))
                        .ifPresent(own -> cells.put(Column.DISTANCE, Cell.of(own)));
            }
            block.add(cells);
        }
        return RowEdits.put(Device.EMPTY, 0, block);
    }

    /** Rows with a blank radio under a heading of their own belong to that heading, not to the radio before it. */
    private boolean radioCellsBlankUnderHeading(ReadRow row, List<Map<Column, Cell>> done, Map<Column, Cell> cells) {
        boolean blank = IntStream.range(0, row.uses().size())
                .noneMatch(i -> row.uses().get(i).meaning() == Meaning.RADIO
                        && !row.text(i).isEmpty());
        if (!blank
                || done.isEmpty()
                || !rows.get(done.size() - 1)
                        .entry()
                        .section()
                        .equals(row.entry().section())) {
            return blank;
        }
        cells.put(Column.RADIO, done.get(done.size() - 1).get(Column.RADIO));
        return false;
    }

    boolean oneUnnamedRadio() {
        return !namesRadios && radios != Choices.Radios.PER_LABEL;
    }

    Device device() {
        return device;
    }

    List<Note> notes() {
        return notes;
    }

    Conditions conditionsOver(Conditions others) {
        Conditions conditions = distance == null ? others : others.withDistance(Cell.of(distance));
        return conditions
                .withTier(stated(Meaning.TIER, text -> Keys.parse(Tier.class, text), others.tier()))
                .withReflection(
                        stated(Meaning.REFLECTION, text -> Keys.parse(Reflection.class, text), others.reflection()))
                .withExtremity(stated(Meaning.EXTREMITY, text -> text.equalsIgnoreCase("yes"), others.extremity()));
    }

    /** The one value of a column that holds a condition of the whole project. */
    private <T> T stated(Meaning meaning, Function<String, T> parser, T otherwise) {
        T value = null;
        for (ReadRow row : rows) {
            int column = row.uses().indexOf(new ColumnUse(meaning, ""));
            if (column < 0 && headerDistances.size() == 1) {
                break;
            }
            if (column >= 0 && !Texts.meansEmpty(row.text(column))) {
                try {
                    T own = parser.apply(row.text(column));
                    if (value != null && !own.equals(value)) {
                        throw new BadValueException(
                                "it differs from the rows above, and a project has only one. Split the table");
                    }
                    value = own;
                } catch (BadValueException e) {
                    throw new FileProblem(
                            source + ", line " + row.entry().line().number() + ", "
                                    + row.block().name(column) + ": " + e.getMessage() + ".");
                }
            }
        }
        return value == null ? otherwise : value;
    }

    /** Asked when the rows pass as one radio, and would not as one radio for each label. */
    Optional<Question> radioQuestion(Conditions conditions) {
        if (namesRadios
                || radios != null
                || Assessment.of(device.withConditions(conditions)).verdict() != Verdict.PASS
                || Assessment.of(build(true).withConditions(conditions)).verdict() == Verdict.PASS) {
            return Optional.empty();
        }
        return Optional.of(new Question(
                "The table has no Radio column. Its rows pass as modes of one radio, but not if they transmit together. Add a Radio column, or say which they are.",
                List.of(
                        new Question.Option(
                                "One radio", "--radios one", choices -> choices.withRadios(Choices.Radios.ONE)),
                        new Question.Option(
                                "A radio for each label",
                                "--radios per-label",
                                choices -> choices.withRadios(Choices.Radios.PER_LABEL))),
                false));
    }

    /** A printed EIRP above what the inputs give may be the truth, so it is not passed over in silence. */
    private void checkPrintedPowers(DecimalMark mark) {
        for (int position = 0; position < rows.size(); position++) {
            ReadRow read = rows.get(position);
            Row row = device.rows().get(position);
            for (int column = 0; column < read.uses().size(); column++) {
                ColumnUse use = read.uses().get(column);
                if (use.meaning() == Meaning.PRINTED_EIRP
                        && !use.unit().isEmpty()
                        && row.complete()
                        && Column.POWER
                                        .read(read.text(column), use.notation(mark))
                                        .getOrDefault(Column.POWER, Cell.BLANK)
                                        .value()
                                instanceof Power printed
                        && printed.toDbm()
                                > NOTABLE_DB
                                        + Decibels.ofFactor(Emission.of(row, Conditions.DEFAULT)
                                                        .exposure()
                                                        .eirpMw()
                                                / row.dutyFactor())) {
                    notes.add(
                            new Note(
                                    "printed-above-inputs",
                                    "In row " + (position + 1) + " of the table, "
                                            + read.block().name(column)
                                            + " is higher than the power and gain give. The power and gain were used; audit the table."));
                    return;
                }
            }
        }
    }
}
