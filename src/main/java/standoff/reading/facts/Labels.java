package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Column;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.FigureRules.Match;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Reads a line that is no row of a table: labels, each followed by values and a unit, or by text. */
final class Labels {
    private static final Pattern LABEL_AND_TEXT = Pattern.compile("(?s) *([\\p{L}][^:\n]{0,45}?) *: *(.*)");
    private static final Pattern BROKEN_AT_COMMA = Pattern.compile("(?s).*(?:[:=]| is) ?[-+±]?\\d{1,4}");
    private static final String FOOTNOTE = "\\(\\d\\)";
    private static final int LONGEST_LABEL = 100;

    private final FactCollector gathered;

    /** The last line of names, which may stand over the values of each radio. */
    private @Nullable Line names;

    Labels(FactCollector gathered) {
        this.gathered = gathered;
    }

    void read(Line line, Section section) {
        List<Integer> columns = line.filled();
        List<String> cells = line.texts();
        String label = "";
        boolean spent = false;
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.get(i);
            String written = line.cell(column);
            Place place = line.place().inColumn(column);
            String next = cell(cells, i + 1);
            if (BROKEN_AT_COMMA.matcher(written).matches() && next.matches("\\d{1,3} ?(?:dB|m?W|[cm]m|%|[MG]Hz).*")) {
                // A decimal comma in a file of commas.
                text(label, written + "," + next, place, section, true);
                i++;
                continue;
            }
            String text = new NormalText(written).text.strip();
            if (text.isEmpty() && i == 0) {
                gathered.aside(line.place(), "not ticked");
                return;
            }
            boolean unit = isUnit(text) && !(spent && labelsTheNext(cells, i));
            if (unit || text.matches("[:=]") || (spent && text.matches(FOOTNOTE))) {
                continue;
            }
            if (Cells.isFigure(written) && !label.isEmpty()) {
                String whole = label + nameAbove(line, column) + (uncertainties(line, section) ? " uncertainty" : "");
                value(whole, text, unitBeside(cells, i), place, section, null);
                gathered.passages.add(new Passage(label, text, place, section));
                spent = true;
            } else if (i + 1 < columns.size()
                    && isLabel(text)
                    && (label.isEmpty() || spent || Numerals.isValue(next) || columns.size() > i + 2)) {
                boolean narrows = !label.isEmpty() && !spent;
                if (narrows) {
                    gathered.passages.add(new Passage(label, text, place, section));
                }
                label = narrows ? label + " " + trimmed(text) : trimmed(text);
                spent = false;
            } else {
                if (!spent) {
                    unreadable(label, text, unitBeside(cells, i), place, section);
                }
                text(spent ? "" : label, written, place, section, false);
                spent = true;
            }
        }
        if (line.values() == 0
                && those(cells, cell -> !Subject.of(cell).isEmpty()).size() > 1) {
            names = line;
        }
    }

    /** Whether the line is in a table of the laboratory's uncertainties, by its heading or its first line. */
    private boolean uncertainties(Line line, Section section) {
        String first = line.kind().tabular()
                ? gathered.document.text(Place.ofLine(line.place().part(), 0))
                : "";
        return Term.UNCERTAINTY.in(Texts.folded(section.title() + " " + first));
    }

    private static String trimmed(String label) {
        return label.replaceAll("\\s+", " ").replaceAll(" ?[:=]$", "");
    }

    private static boolean isLabel(String text) {
        Predicate<WrittenNumber> narrows = figure -> figure.is(Meaning.FREQUENCY)
                || (figure.is(Meaning.DISTANCE) && Header.of(text).kind().printed());
        return text.length() <= LONGEST_LABEL
                && text.chars().anyMatch(Character::isLetter)
                && (!text.matches("(?s).*[:=].*\\S.*") || text.matches("(?s)[^:]*= ?\\d+ ?c?m.*"))
                && WrittenNumber.in(text).stream().allMatch(narrows);
    }

    /** Whether a cell names a quantity, and is not itself a figure of it. */
    static boolean namesQuantity(String cell) {
        return !Numerals.isValue(cell) && Header.namesQuantity(cell);
    }

    /** Whether a cell is a unit, or the mark that stands for none. */
    static boolean isUnit(String cell) {
        return Texts.meansEmpty(cell) || namesUnit(cell);
    }

    static boolean namesUnit(String cell) {
        Header header = Header.ofUnit(cell);
        boolean unit = !header.unit().isEmpty() && header.words().matches("|ei?rp|@|at");
        return unit && !Character.isDigit(cell.charAt(0)) && !Numerals.isValue(cell);
    }

    /** The unit in the next cell that is no value, or else in one before the values. */
    private static String unitBeside(List<String> cells, int index) {
        for (int step : new int[] {1, -1}) {
            int i = index + step;
            while (Numerals.isValue(cell(cells, i))) {
                i += step;
            }
            if (namesUnit(cell(cells, i)) && !(step > 0 && labelsTheNext(cells, i))) {
                return cells.get(i).replaceAll("^[(\\[]|[)\\]]$", "");
            }
        }
        return "";
    }

    private static String cell(List<String> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    private static boolean labelsTheNext(List<String> cells, int index) {
        return Texts.normalise(cells.get(index)).startsWith("(") && Numerals.isValue(cell(cells, index + 1));
    }

    private String nameAbove(Line line, int column) {
        String name = names != null && names.samePart(line) && names.width() == line.width() ? names.cell(column) : "";
        return Subject.of(name).isEmpty() ? "" : " " + name;
    }

    /** A cell that is a value, with the label beside it or above it. */
    void value(
            String label, String text, String unitBeside, Place place, Section section, @Nullable FrequencyRange at) {
        List<WrittenNumber> own = WrittenNumber.in(text);
        if (those(own, figure -> !figure.unit().isEmpty()).size() > 1 && !text.matches("(?s)[^(]*\\([^(]*\\)")) {
            new Prose(gathered, label, new NormalText(text).asWholeCell(), place, section).read(at);
            return;
        }
        String full = unitBeside.isEmpty() ? label : label + " (" + unitBeside + ")";
        Header header = Header.of(full);
        Column input = header.kind().column();
        boolean bare = Numerals.isBare(Cells.bare(text)) && (input == null || !Cells.bestCase(input, text));
        String unit = bare ? header.unit() : own.isEmpty() ? "" : own.get(0).unit();
        String measuredAt = unit.equals("dBµV/m") && bare && header.at() != null ? " @ " + header.at() : "";
        String value =
                (bare && !unit.isEmpty() && !header.foreign() ? Cells.bare(text) + " " + unit : text) + measuredAt;
        String words = (header.words().isEmpty() ? header.kind().name() : full).toLowerCase(Locale.ROOT);
        Match match = header.kind().printed()
                ? new Match("a result beside its label", header.kind(), Figure.Standing.LABELLED)
                : FigureRules.match(Mention.beside(words, value, unit)).orElse(null);
        if (match != null) {
            Header named = Prose.header(full, unit, match.kind());
            gathered.add(
                    new Figure(named, value, place, section, Subject.of(label), at, match.standing(), match.rule()));
        }
    }

    /** An input's label with something beside it that is no figure. Where a figure was plainly meant, it is a bad cell. */
    private void unreadable(String label, String text, String unit, Place place, Section section) {
        Header header = Header.of(unit.isEmpty() ? label : label + " (" + unit + ")");
        boolean input = header.kind().input() && header.kind().column() != null && header.understood();
        boolean garbled = text.length() < 14 && text.matches(".*\\d.*") && !text.matches("(?i).*\\d ?(?:v|g|ch).*");
        boolean meant = input && (garbled || !header.unit().isEmpty());
        if (meant && !Texts.meansEmpty(text) && !WrittenNumber.anyWithUnit(text)) {
            String rule = "an input that cannot be read";
            gathered.add(
                    new Figure(header, text, place, section, Subject.of(label), null, Figure.Standing.LABELLED, rule));
        }
    }

    /** Running text, with the label beside it if it has one. */
    void text(String label, String written, Place place, Section section, boolean mended) {
        NormalText plain = new NormalText(written);
        Matcher pair = LABEL_AND_TEXT.matcher(plain.text);
        boolean own = label.isEmpty() && pair.matches();
        gathered.passages.add(
                new Passage(own ? pair.group(1) : label, (own ? pair.group(2) : plain.text).strip(), place, section));
        if (Numerals.anyDigit(written)) {
            new Prose(gathered, label, mended ? plain.asWholeCell() : plain, place, section).read(null);
        }
        String value = own && pair.group(2).length() < 14 ? pair.group(2).strip() : "";
        if (!value.isEmpty() && !Numerals.isValue(value)) {
            unreadable(pair.group(1), value, "", place, section);
        }
    }
}
