package standoff.reading.datasheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import standoff.files.FileProblem;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.units.BadValueException;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;

/** Reads an antenna from its datasheet's tables, which have a line or a column for each frequency. */
public final class Datasheet {
    private static final String HOW = "It needs a table such as: Frequency (MHz), Peak gain (dBi)";
    private static final int MOST_LINES = 500;
    private static final Pattern TRANSMITTER = Pattern.compile("(?i)\\b(?:dbm|mw|power|ei?rp|radio|mode|dB[µu]V)\\b");
    private static final Pattern MORE_GAIN = Pattern.compile(
            "(?i)\\b(?:add|plus|increas|higher|more|rise)[^.]*?\\d ?dB|\\d ?dB[id]?\\b[^.]*\\b(?:higher|more)\\b");

    private final Values values;
    private final Series series = new Series();
    private final Map<String, String> facts = new HashMap<>();
    private final Map<Place, String> remarks = new LinkedHashMap<>();
    private double lossDb = Double.NaN;

    private Datasheet(Document document) {
        this.values = new Values(document);
    }

    /** {@code name} holds unless the document gives a part number. A {@link FileProblem} if a figure cannot be read or placed, or there is none. */
    public static Antenna read(Document document, String name) {
        Datasheet sheet = new Datasheet(document);
        for (int part = 0; part < document.parts().size(); part++) {
            if (!document.parts().get(part).hidden()) {
                sheet.read(part, document.parts().get(part).lines());
            }
        }
        List<Antenna.Peak> peaks = sheet.series.peaks();
        if (peaks.isEmpty()) {
            throw new FileProblem(document.source() + " gives no peak gain by frequency. " + HOW + ".");
        }
        sheet.requireNothingHigher(
                peaks.stream().mapToDouble(Antenna.Peak::dbi).max().orElseThrow());
        return new Antenna(
                sheet.facts.getOrDefault("name", name),
                sheet.facts.getOrDefault("type", ""),
                peaks,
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

    private static boolean names(Line line, Property topic) {
        return line.texts().stream().anyMatch(text -> !Cells.isFigure(text) && Property.of(text) == topic);
    }

    private static boolean hasFigures(Line line) {
        return line.texts().stream().anyMatch(Cells::isFigure);
    }

    private void read(int part, List<Line> lines) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<Line> head = new ArrayList<>();
        Columns columns = null;
        Across across = null;
        boolean gainNamed = false;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            Place place = Place.ofLine(part, index);
            boolean figures = hasFigures(line);
            boolean several = line.texts().stream().distinct().count() > 1;
            if (fact(line, place)) {
                continue;
            }
            if (!figures
                    && several
                    && (names(line, Property.FREQUENCY) || names(line, Property.GAIN) || !head.isEmpty())) {
                head.add(line);
                gainNamed = names(line, Property.GAIN) || (gainNamed && head.size() > 1);
                columns = new Columns(head, width, place.toString(), values);
                across = null;
            } else if (figures
                    && Property.of(line.texts().get(0)) == Property.FREQUENCY
                    && !Cells.isFigure(line.texts().get(0))
                    && (columns == null || !columns.givesGains())) {
                across = new Across(line, values);
                head.clear();
            } else if (across != null && several) {
                across.read(line, place, series);
            } else if (columns != null
                    && columns.givesGains()
                    && (figures || (several && Numerals.anyDigit(line.text())))) {
                columns.read(line, place, series, this::loss);
                head.clear();
            } else if (figures
                    && several
                    && (gainNamed || names(line, Property.GAIN))
                    && line.texts().stream()
                            .noneMatch(text -> Values.gainsIn(text).count() > 0)) {
                throw values.problem(place, "these gains have no frequency that can be read. " + HOW);
            } else if (figures
                    && several
                    && columns != null
                    && columns.unplaced().isPresent()) {
                throw values.unplaced(columns.unplaced().get(), place);
            } else {
                remarks.put(place, line.text());
            }
        }
    }

    private void requireNothingHigher(double highestDbi) {
        remarks.forEach((place, text) -> {
            if (!Header.of(text).says("lna|noise|isolation|return")
                    && (MORE_GAIN.matcher(text).find()
                            || Values.gainsIn(text).anyMatch(dbi -> dbi > highestDbi + 0.05))) {
                throw values.problem(
                        place,
                        Texts.quoted(text)
                                + " speaks of more gain than the table gives. Put it into the table, or take it out");
            }
        });
    }

    private boolean fact(Line line, Place place) {
        List<String> words = line.filled().size() == 1 ? List.of(line.text().split(" *: *", 2)) : line.texts();
        if (words.size() != 2) {
            return false;
        }
        Header label = Header.of(words.get(0));
        if (label.words().matches("(?:antenna )?(?:part (?:no|number)|p/n|model(?: no)?|type)")) {
            facts.putIfAbsent(label.says("type") ? "type" : "name", Texts.label(words.get(1)));
            return true;
        }
        if (Property.of(label) == Property.LOSS) {
            loss(values.decibels(Column.LOSS, words.get(1), place));
        }
        return Property.of(label) == Property.LOSS;
    }

    /** Of several, the least. */
    private void loss(double db) {
        lossDb = Double.isNaN(lossDb) ? db : Math.min(lossDb, db);
    }
}
