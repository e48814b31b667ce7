package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/**
 * A table as a PDF viewer copies it: single spaces between its cells, and a header that is wrapped over several lines.
 * Its columns are found from the header's words, and its cells are counted from the right.
 *
 * @param lineCount that of the header
 */
record SpacedTable(List<String> texts, int lineCount) {
    private static final int MOST_HEADER_LINES = 40;
    private static final String NUMBER = "[-+−<≤>≥]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?[%*]?";
    private static final Pattern CELL = Pattern.compile(
            NUMBER + "(?: ?[~±] ?" + NUMBER + "| [-–] \\d{3,}| ?(?:dB[mid]?|m?W|[cm]m|MHz|%)(?!\\S))*(?!\\S)|\\S+");
    private static final Pattern WORD = Pattern.compile("[(\\[][^)\\]]*[)\\]]|[^\\s(\\[]+");
    private static final Pattern NOUN = Term.words(
            "no|radio|technology|mode|band|type|channel|ch|modulation|freq*|power|eirp|erp|tolerance|gain|loss|duty|distance|density|strength|limits?|thresholds?|ratio|margin|results?|verdict");
    private static final Pattern VERDICT = Pattern.compile("(?i)pass\\w*|fail\\w*|yes|no|compl\\w+|exempt");
    private static final Pattern GOES_ON = Term.words("density|cycle|factor|range|at|of|to|per|incl*|with");

    /** Whether a line ends in several figures. */
    static boolean isRow(String line) {
        if (line.length() > 250 || line.contains("=") || line.contains(":") || line.endsWith(".")) {
            return false;
        }
        List<String> cells =
                CELL.matcher(line).results().map(MatchResult::group).toList();
        boolean verdict =
                cells.size() > 1 && VERDICT.matcher(cells.get(cells.size() - 1)).matches();
        int end = cells.size() - (verdict ? 1 : 0);
        List<String> last = cells.subList(Math.max(0, end - 3), end);
        return those(last, Numerals::isValue).size() > 1;
    }

    /** The header that starts at this line, if the lines down to the next row are one. */
    static @Nullable SpacedTable at(List<Line> all, int index) {
        List<String> words = new ArrayList<>();
        for (Line each : all.subList(index, Math.min(all.size(), index + MOST_HEADER_LINES))) {
            String line = each.text();
            if (each.filled().size() == 1 && isRow(line)) {
                List<String> texts = columns(String.join(" ", words));
                boolean units =
                        texts.stream().anyMatch(text -> !Header.of(text).unit().isEmpty());
                return units && those(texts, Header::namesQuantity).size() > 1
                        ? new SpacedTable(texts, words.size())
                        : null;
            }
            boolean title = words.isEmpty()
                    && (!hasNoun(line)
                            || (line.matches("(?i).*(?:\\d|table|test results?|evaluation).*") && !line.contains("(")));
            boolean other = title || isProse(line) || Subject.of(line).hasTechnology();
            if (other || each.filled().size() != 1) {
                return null;
            }
            words.add(line);
        }
        return null;
    }

    private static boolean isProse(String line) {
        String rest = line.replaceAll("[Rrd] ?= ?\\d", "");
        return line.length() > 200 || rest.matches(".*(?:[:=].*|[a-z]{4}\\.| (?:is|are|the) .*)");
    }

    private static boolean hasNoun(String text) {
        return NOUN.matcher(text.toLowerCase(Locale.ROOT)).find();
    }

    /** A name ends at its noun. A unit goes to the name before it, or if that has one, to the first that it suits. */
    private static List<String> columns(String header) {
        List<String> names = new ArrayList<>();
        List<String> words =
                WORD.matcher(header).results().map(MatchResult::group).toList();
        String name = "";
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String next = i + 1 < words.size() ? words.get(i + 1).toLowerCase(Locale.ROOT) : "";
            boolean ends = i + 1 == words.size()
                    || (hasNoun(word) && !GOES_ON.matcher(next).matches());
            if (Labels.namesUnit(word) && name.isEmpty()) {
                giveUnit(names, word);
            } else if (Labels.namesUnit(word)) {
                attach(names, name.strip(), word);
            } else if (ends) {
                names.add(name + word);
            }
            name = ends || Labels.namesUnit(word) ? "" : name + word + " ";
        }
        return names;
    }

    /** Words that follow a noun, as in "Power density at 20 cm", are the rest of its name. */
    private static void attach(List<String> names, String rest, String unit) {
        Header last = Header.of(names.isEmpty() ? "" : names.get(names.size() - 1));
        boolean joins = last.unit().isEmpty() && last.kind().numeric() && !hasNoun(rest);
        names.add((joins ? names.remove(names.size() - 1) + " " : "") + rest + " " + unit);
    }

    private static void giveUnit(List<String> names, String unit) {
        for (int i = 0; i < names.size(); i++) {
            Header bare = Header.of(names.get(i));
            Header given = Header.of(names.get(i) + " " + unit);
            boolean suits = bare.kind().units().contains(given.unit())
                    || (bare.kind().printed() && given.kind().printed() && i == names.size() - 1);
            if (bare.unit().isEmpty() && suits) {
                names.set(i, given.text());
                return;
            }
        }
        if (!names.isEmpty()) {
            // A second unit under one name is a second column.
            names.add(names.get(names.size() - 1).replaceFirst(" ?[(\\[].*", "") + " " + unit);
        }
    }

    /** Adds a row. The words that are left over at its start go to the columns of names, the last taking the rest. */
    static void add(Listing listing, Line line, Section section) {
        int column = line.filled().get(0);
        String text = line.cell(column);
        List<MatchResult> found = CELL.matcher(text).results().toList();
        int width = listing.width();
        int names = listing.columns(header -> header.kind().numeric()).get(0);
        int spare = found.size() - (width - names);
        boolean figureTooMany =
                names == 0 && spare > 0 && Numerals.isValue(found.get(0).group());
        Place whole = line.place().inColumn(column);
        List<PlacedCell> cells = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int first = i < names ? i : i - names + spare;
            int last = i == names - 1 ? spare - 1 : first;
            boolean present = spare >= 0 && first <= last && (i >= names || first < spare);
            // With a cell too few or too many, which figure is which cannot be told: the whole line is then each cell.
            boolean lost = i >= names && (spare < 0 || figureTooMany);
            if (present && !lost) {
                Place place =
                        whole.between(found.get(first).start(), found.get(last).end());
                cells.add(new PlacedCell(text.substring(place.from(), place.to()), place));
            } else {
                cells.add(new PlacedCell(lost ? text.replace(" ", " | ") : "", whole));
            }
        }
        listing.add(cells, line.place(), Looks.PLAIN, section);
    }
}
