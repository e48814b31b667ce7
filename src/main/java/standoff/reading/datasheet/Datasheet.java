package standoff.reading.datasheet;

import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.those;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
    private final List<Line> remarks = new ArrayList<>();
    private final List<Double> losses = new ArrayList<>();

    private Datasheet(Document document) {
        this.values = new Values(document);
    }

    /** {@code name} holds unless the document gives a part number. A {@link FileProblem} if a figure cannot be read or placed, or there is none. */
    public static Antenna read(Document document, String name) {
        Datasheet sheet = new Datasheet(document);
        those(document.parts(), part -> !part.hidden()).forEach(part -> sheet.read(part.lines()));
        List<Antenna.Peak> peaks = sheet.series.peaks();
        if (peaks.isEmpty()) {
            throw new FileProblem(document.source() + " gives no peak gain by frequency. " + HOW + ".");
        }
        sheet.requireNothingHigher(
                Collections.max(peaks, comparingDouble(Antenna.Peak::dbi)).dbi());
        double lossDb = sheet.losses.isEmpty() ? 0 : Collections.min(sheet.losses);
        return new Antenna(sheet.facts.getOrDefault("name", name), sheet.facts.getOrDefault("type", ""), peaks, lossDb);
    }

    /** The antenna, if the document is short and says nothing of a transmitter's power, as a report would. */
    public static Optional<Antenna> recognise(Document document, String name) {
        List<Line> lines = document.lines(part -> true);
        if (lines.size() > MOST_LINES || lines.stream().map(Line::text).anyMatch(TRANSMITTER.asPredicate())) {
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

    private void read(List<Line> lines) {
        int width = lines.stream().mapToInt(Line::width).max().orElse(0);
        List<Line> head = new ArrayList<>();
        Columns columns = null;
        Across across = null;
        boolean gainNamed = false;
        for (Line line : lines) {
            Place place = line.place();
            boolean figures = line.texts().stream().anyMatch(Cells::isFigure);
            boolean several = line.texts().stream().distinct().count() > 1;
            if (fact(line)) {
                continue;
            }
            boolean bare = figures && several && Values.gainsIn(line.text()).count() == 0;
            boolean heads = names(line, Property.FREQUENCY) || names(line, Property.GAIN) || !head.isEmpty();
            Optional<String> unplaced = columns == null ? Optional.empty() : columns.unplaced();
            String label = line.texts().get(0);
            boolean ofFrequencies = Property.of(label) == Property.FREQUENCY && !Cells.isFigure(label);
            if (!figures && several && heads) {
                head.add(line);
                gainNamed = names(line, Property.GAIN) || (gainNamed && head.size() > 1);
                columns = new Columns(head, width, place.toString(), values);
                across = null;
            } else if (figures && ofFrequencies && (columns == null || !columns.givesGains())) {
                across = new Across(line, values);
                head.clear();
            } else if (across != null && several) {
                across.read(line, series);
            } else if (columns != null
                    && columns.givesGains()
                    && (figures || (several && Numerals.anyDigit(line.text())))) {
                columns.read(line, series, losses::add);
                head.clear();
            } else if (bare && (gainNamed || names(line, Property.GAIN))) {
                throw values.problem(place, "these gains have no frequency that can be read. " + HOW);
            } else if (figures && several && unplaced.isPresent()) {
                throw values.unplaced(unplaced.get(), place);
            } else {
                remarks.add(line);
            }
        }
    }

    private void requireNothingHigher(double highestDbi) {
        for (Line line : remarks) {
            String text = line.text();
            boolean more =
                    MORE_GAIN.matcher(text).find() || Values.gainsIn(text).anyMatch(dbi -> dbi > highestDbi + 0.05);
            if (more && !Header.of(text).says("lna|noise|isolation|return")) {
                String cause = " speaks of more gain than the table gives. Put it into the table, or take it out";
                throw values.problem(line.place(), Texts.quoted(text) + cause);
            }
        }
    }

    private boolean fact(Line line) {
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
            losses.add(values.decibels(Column.LOSS, words.get(1), line.place()));
        }
        return Property.of(label) == Property.LOSS;
    }
}
