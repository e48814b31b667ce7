package standoff.reading;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import standoff.files.FileProblem;
import standoff.files.table.Header;
import standoff.files.table.Meaning;
import standoff.files.table.Numerals;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.units.Value;

/** Reads an antenna from its datasheet's table, which has a line or a column for each frequency. */
public final class Datasheet {
    private static final String HOW = "It needs a table such as: Frequency (MHz), Peak gain (dBi).";

    private static final int MOST_LINES = 500;
    private static final Pattern TRANSMITTER = Pattern.compile("(?i)\\b(?:dbm|mw|power|ei?rp|radio|mode|dB[µu]V)\\b");

    private final Document document;
    private final Numerals numerals = new Numerals();
    private final List<Antenna.Peak> peaks = new ArrayList<>();
    private final Map<String, String> facts = new HashMap<>();
    private double lossDb = Double.NaN;

    private Datasheet(Document document) {
        this.document = document;
        document.parts()
                .forEach(part -> part.lines().forEach(line -> line.cells().forEach(numerals::see)));
    }

    /** {@code name} holds unless the document gives a part number. A {@link FileProblem} if a figure cannot be read, or there is none. */
    public static Antenna read(Document document, String name) {
        Datasheet sheet = new Datasheet(document);
        for (int part = 0; part < document.parts().size(); part++) {
            if (!document.parts().get(part).hidden()) {
                sheet.read(part, document.parts().get(part).lines());
            }
        }
        if (sheet.peaks.isEmpty()) {
            throw new FileProblem(document.source() + " gives no peak gain by frequency. " + HOW);
        }
        return new Antenna(
                sheet.facts.getOrDefault("name", name),
                sheet.facts.getOrDefault("type", ""),
                sheet.peaks,
                Double.isNaN(sheet.lossDb) ? 0 : sheet.lossDb);
    }

    /** The antenna, if the document is short and says nothing of a transmitter's power, as a report would. */
    public static Optional<Antenna> recognise(Document document, String name) {
        List<Line> lines = document.parts().stream()
                .flatMap(part -> part.lines().stream())
                .limit(MOST_LINES + 1)
                .toList();
        if (lines.size() > MOST_LINES
                || lines.stream()
                        .anyMatch(line -> TRANSMITTER.matcher(line.text()).find())) {
            return Optional.empty();
        }
        try {
            return Optional.of(read(document, name));
        } catch (FileProblem | BadValueException e) {
            return Optional.empty();
        }
    }

    /** What an antenna is called if its datasheet gives no part number. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    }

    private static boolean isPeakGain(Header header) {
        return header.kind() == Meaning.GAIN && !header.says("av*|mean|efficiency|min*|lna");
    }

    private static List<Integer> where(Line line, Predicate<Header> test) {
        return line.filled().stream()
                .filter(column -> !Numerals.isValue(line.cell(column)) && test.test(Header.of(line.cell(column))))
                .toList();
    }

    private void read(int part, List<Line> lines) {
        Line head = null;
        Line across = null;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            Place place = Place.ofLine(part, index);
            boolean frequencies =
                    !where(line, header -> header.kind() == Meaning.FREQUENCY).isEmpty();
            boolean gains = !where(line, Datasheet::isPeakGain).isEmpty();
            List<Integer> figures = line.filled().stream()
                    .filter(column -> Numerals.isValue(Cells.bare(line.cell(column))))
                    .toList();
            if (frequencies && gains && figures.isEmpty()) {
                head = line;
            } else if (frequencies && !figures.isEmpty()) {
                across = line;
                head = null;
            } else if (gains && across != null && !figures.isEmpty()) {
                columns(across, line, place);
            } else if (!fact(line, place)
                    && head != null
                    && line.text().chars().anyMatch(Character::isDigit)
                    && (line.filled().size() > 1 || !figures.isEmpty())) {
                row(head, line, place);
            }
        }
    }

    private boolean fact(Line line, Place place) {
        List<String> words = line.filled().size() == 1
                ? List.of(line.text().split(" *: *", 2))
                : line.filled().stream().map(line::cell).toList();
        Header label = Header.of(words.get(0));
        if (words.size() == 2 && label.words().matches("(?:antenna )?(?:part (?:no|number)|p/n|model(?: no)?|type)")) {
            facts.putIfAbsent(label.says("type") ? "type" : "name", Texts.shortened(Texts.label(words.get(1)), 60));
            return true;
        }
        if (words.size() == 2 && label.kind() == Meaning.LOSS) {
            loss(words.get(1), place);
            return true;
        }
        return false;
    }

    /** Of several, the least. */
    private void loss(String text, Place place) {
        double db = Texts.meansEmpty(text) ? 0 : ((Decibels) value(Column.LOSS, text, "dB", place)).db();
        lossDb = Double.isNaN(lossDb) ? db : Math.min(lossDb, db);
    }

    private void row(Line head, Line line, Place place) {
        List<Integer> edges = where(head, header -> header.kind() == Meaning.FREQUENCY);
        List<Integer> stated = edges.stream()
                .filter(column -> !Header.of(head.cell(column)).unit().isEmpty())
                .toList();
        FrequencyRange band = (stated.isEmpty() ? edges : stated)
                .stream()
                        .map(column -> frequency(line.cell(column), Header.of(head.cell(column)), place))
                        .reduce(FrequencyRange::spanning)
                        .orElseThrow();
        List<Integer> gains = where(head, Datasheet::isPeakGain);
        List<Integer> given = gains.stream()
                .filter(column -> !Texts.meansEmpty(line.cell(column)))
                .toList();
        peaks.add(new Antenna.Peak(
                band,
                (given.isEmpty() ? gains : given)
                        .stream()
                                .mapToDouble(column -> gain(line.cell(column), Header.of(head.cell(column)), place))
                                .max()
                                .orElseThrow()));
        where(head, header -> header.kind() == Meaning.LOSS).forEach(column -> loss(line.cell(column), place));
    }

    private void columns(Line frequencies, Line gains, Place place) {
        Header frequency = Header.of(frequencies.cell(
                where(frequencies, header -> header.kind() == Meaning.FREQUENCY).get(0)));
        int label = where(gains, Datasheet::isPeakGain).get(0);
        for (int column = label + 1; column < gains.cells().size(); column++) {
            if (!Texts.meansEmpty(gains.cell(column))
                    && gains.cell(column).chars().anyMatch(Character::isDigit)) {
                peaks.add(new Antenna.Peak(
                        frequency(frequencies.cell(column), frequency, place),
                        gain(gains.cell(column), Header.of(gains.cell(label)), place)));
            }
        }
    }

    private FrequencyRange frequency(String text, Header header, Place place) {
        FrequencyRange range = (FrequencyRange) value(Column.FREQUENCY, text, header.unit(), place);
        if (header.unit().isEmpty() && Numerals.isBare(text) && range.highMhz() < 300) {
            throw problem(place, Texts.quoted(text) + " has no unit. Write MHz or GHz in its header");
        }
        if (text.replaceAll("(?<=\\d),(?=\\d)", "")
                        .matches("(?s).*\\d\\D*[/;,&\n] *\\d.*[-–~].*|.*[-–~].*\\d\\D*[/;,&\n] *\\d.*")
                || text.matches("(?s).*\\d *[-–~].*\\d *[-–~].*")) {
            throw problem(
                    place,
                    Texts.quoted(text) + " holds several bands, with a gap between them. Give each a line of its own");
        }
        return range;
    }

    private double gain(String text, Header header, Place place) {
        if (header.unit().isEmpty() && Numerals.isBare(text)) {
            throw problem(place, "the gain " + Texts.quoted(text) + " has no unit. Write dBi or dBd in its header");
        }
        Gain gain = (Gain) value(Column.GAIN, text, header.unit().equals("dB") ? "dBi" : header.unit(), place);
        return Math.rint(1e6 * Collections.max(gain.chainsDbi())) / 1e6;
    }

    private Value value(Column column, String text, String unit, Place place) {
        Notation notation = Notation.of(numerals.mark(), unit);
        Cell cell = requireNonNull(
                column.read(Cells.tidy(column, text, notation), notation).get(column));
        Value value = cell.value();
        if (value == null) {
            throw problem(
                    place,
                    cell.bad()
                            ? "the " + Keys.of(column) + " " + Texts.quoted(text) + ": " + cell.problem()
                            : "the " + Keys.of(column) + " is missing");
        }
        return value;
    }

    private FileProblem problem(Place place, String cause) {
        return new FileProblem(document.source() + ", " + document.describe(place) + ": " + cause + ".");
    }
}
