package standoff.reading.datasheet;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.units.Value;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;

/** Reads the figures of one datasheet, and refuses one that is in doubt with its place. */
final class Values {
    private static final Pattern GAIN_IN_WORDS =
            Pattern.compile("(?i)(?<![\\d.,])([-+]?\\d{1,2}(?:[.,]\\d+)?) ?dB([id])c?\\b");

    private final Document document;
    private final Numerals numerals = new Numerals();

    Values(Document document) {
        this.document = document;
        document.lines(part -> true).forEach(line -> line.cells().forEach(numerals::see));
    }

    /** Every figure in dBi or dBd that a remark holds, in dBi. */
    static DoubleStream gainsIn(String remark) {
        return GAIN_IN_WORDS
                .matcher(Texts.normalise(remark))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.'))
                        + (found.group(2).equalsIgnoreCase("d") ? Gain.DIPOLE_DBI : 0));
    }

    FrequencyRange frequency(String text, Header header, Place place) {
        FrequencyRange range = (FrequencyRange) value(Column.FREQUENCY, text, header.unit(), place);
        if (header.unit().isEmpty() && Numerals.isBare(text) && range.highMhz() < 300) {
            throw problem(place, Texts.quoted(text) + " has no unit. Write MHz or GHz in its header");
        }
        if (text.replaceAll("(?<=\\d),(?=\\d)", "")
                        .matches("(?s).*\\d\\D*[/;,&\n] *\\d.*[-–~].*|.*[-–~].*\\d\\D*[/;,&\n] *\\d.*")
                || text.matches("(?s).*\\d *[-–~].*\\d *[-–~].*")) {
            String cause = " holds several bands, with a gap between them. Give each a line of its own";
            throw problem(place, Texts.quoted(text) + cause);
        }
        return range;
    }

    double gain(String text, Header header, Place place) {
        if (header.unit().isEmpty() && Numerals.isBare(text)) {
            throw problem(place, "the gain " + Texts.quoted(text) + " has no unit. Write dBi or dBd in its header");
        }
        String unit = header.unit().equals("dB") ? header.says("dipole") ? "dBd" : "dBi" : header.unit();
        return Math.rint(1e6 * Collections.max(((Gain) value(Column.GAIN, text, unit, place)).chainsDbi())) / 1e6;
    }

    /** 0 for an empty cell. */
    double decibels(Column column, String text, Place place) {
        return Texts.meansEmpty(text) ? 0 : ((Decibels) value(column, text, "dB", place)).db();
    }

    private Value value(Column column, String text, String unit, Place place) {
        Cell cell = Cells.cell(column, text, Notation.of(numerals.mark(), unit));
        Value value = cell.value();
        if (value == null) {
            String cause = cell.bad() ? Texts.quoted(text) + ": " + cell.problem() : "is missing";
            throw problem(place, "the " + Keys.of(column) + " " + cause);
        }
        return value;
    }

    FileProblem unplaced(String label, Place place) {
        String cause = " could be gains. Write \"gain (dBi)\" in that label, or take them out";
        return problem(place, "the figures of " + Texts.quoted(label) + cause);
    }

    FileProblem problem(Place place, String cause) {
        return document.problem(place, cause);
    }

    /** The one that several cells make. */
    static Header label(Stream<String> cells) {
        return Header.of(cells.distinct().collect(joining(" ")).strip());
    }
}
