package standoff.reading.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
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
        return end > 1
                && cells.subList(Math.max(0, end - 3), end).stream()
                                .filter(Numerals::isValue)
                                .count()
                        > 1;
    }

    /** The header that starts at this line, if the lines down to the next row are one. */
    static @Nullable SpacedTable at(List<PlacedLine> spots, int index) {
        StringJoiner words = new StringJoiner(" ");
        for (int i = index;
                i < Math.min(spots.size(), index + MOST_HEADER_LINES)
                        && spots.get(i).columns().size() == 1;
                i++) {
            String line = spots.get(i).line().text();
            if (isRow(line)) {
                List<String> texts = i == index ? List.of() : columns(words.toString());
                boolean units =
                        texts.stream().anyMatch(text -> !Header.of(text).unit().isEmpty());
                return units && texts.stream().filter(Header::namesQuantity).count() > 1
                        ? new SpacedTable(texts, i - index)
                        : null;
            }
            boolean title = i == index
                    && (!NOUN.matcher(line.toLowerCase(Locale.ROOT)).find()
                            || (line.matches("(?i).*(?:\\d|table|test results?|evaluation).*") && !line.contains("(")));
            boolean prose = line.length() > 200
                    || line.replaceAll("[Rrd] ?= ?\\d", "").matches(".*(?:[:=].*|[a-z]{4}\\.| (?:is|are|the) .*)");
            if (title || prose || Subject.of(line).hasTechnology()) {
                return null;
            }
            words.add(line);
        }
        return null;
    }

    /** A name ends at its noun. A unit goes to the name before it, or if that has one, to the first that it suits. */
    private static List<String> columns(String header) {
        List<String> names = new ArrayList<>();
        List<String> words =
                WORD.matcher(header).results().map(MatchResult::group).toList();
        StringJoiner name = new StringJoiner(" ");
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (Labels.namesUnit(word)) {
                if (name.length() > 0) {
                    attach(names, name.toString(), word);
                    name = new StringJoiner(" ");
                } else {
                    giveUnit(names, word);
                }
                continue;
            }
            name.add(word);
            boolean goesOn = i + 1 < words.size()
                    && GOES_ON.matcher(words.get(i + 1).toLowerCase(Locale.ROOT))
                            .matches();
            if (NOUN.matcher(word.toLowerCase(Locale.ROOT)).find() && !goesOn) {
                names.add(name.toString());
                name = new StringJoiner(" ");
            }
        }
        if (name.length() > 0) {
            names.add(name.toString());
        }
        return names;
    }

    /** Words that follow a noun, as in "Power density at 20 cm", are the rest of its name. */
    private static void attach(List<String> names, String rest, String unit) {
        int last = names.size() - 1;
        boolean joins = last >= 0
                && Header.of(names.get(last)).unit().isEmpty()
                && Header.namesQuantity(names.get(last))
                && !NOUN.matcher(rest.toLowerCase(Locale.ROOT)).find();
        names.add((joins ? names.remove(last) + " " : "") + rest + " " + unit);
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
    static void add(Listing listing, PlacedLine spot, Section section) {
        int column = spot.columns().get(0);
        String line = spot.cell(column);
        List<MatchResult> found = CELL.matcher(line).results().toList();
        int width = listing.width();
        int names = (int) listing.headers().stream()
                .takeWhile(header -> !header.kind().numeric())
                .count();
        int spare = found.size() - (width - names);
        Place whole = spot.place().inColumn(column);
        List<PlacedCell> cells = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int first = i < names ? i : i - names + spare;
            int last = i == names - 1 ? spare - 1 : first;
            boolean present = spare >= 0 && first <= last && (i >= names || first < spare);
            // With a cell too few or too many, which figure is which cannot be told: the whole line is then each cell.
            boolean lost = i >= names
                    && (spare < 0
                            || (names == 0
                                    && spare > 0
                                    && Numerals.isValue(found.get(0).group())));
            if (present && !lost) {
                Place place =
                        whole.between(found.get(first).start(), found.get(last).end());
                cells.add(new PlacedCell(line.substring(place.from(), place.to()), place));
            } else {
                cells.add(new PlacedCell(lost ? line.replace(" ", " | ") : "", whole));
            }
        }
        listing.add(cells, spot.place(), Looks.PLAIN, section);
    }
}
