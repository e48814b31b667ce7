package standoff.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.Texts;

/** A quantity stated outside a table's columns: "Antenna gain: 2 dBi", or a line of a label / value / unit list. */
record Statement(Line line, String label, List<String> values) {
    private static final int LONGEST = 300;
    private static final Pattern CLAUSE = Pattern.compile("[;|]|[,.] +(?=\\p{L})| and (?=\\p{L})");
    private static final Pattern LABEL_AND_VALUE = Pattern.compile(
            "(?i)(.{1,90}?\\p{L}.{0,12}?)\\s*(?:[:=]|\\s(?:is|of|was|are)\\s|\\s(?=[-+±≥>]?\\d))\\s*([-+±≥>]?\\s*\\d[^:=]{0,60}?)\\.?");

    /** A unit that comes with the value joins the label, so that a power in dBm is told from the same power in mW. */
    Statement {
        String unit =
                Header.of("(" + values.get(0).replaceFirst(".*\\d", "") + ")").unit();
        boolean joins = values.size() == 1
                && Numerals.isValue(values.get(0))
                && !values.get(0).matches(".*[(@±].*\\d.*")
                && Header.of(label).unit().isEmpty();
        label = joins && !unit.isEmpty() && !unit.equals(HeaderUnits.FOREIGN) ? label + " (" + unit + ")" : label;
    }

    Header header() {
        return Header.of(label);
    }

    /** The statements in one cell of prose, as label and value. */
    static List<Map.Entry<String, String>> in(String cell) {
        List<Map.Entry<String, String>> found = new ArrayList<>();
        if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
            return found;
        }
        for (String clause :
                CLAUSE.split(Texts.normalise(cell).replaceAll("(?i)\\b(max|min|ant|freq)\\. ", "$1 "), -1)) {
            Matcher matcher =
                    LABEL_AND_VALUE.matcher(clause.strip().replaceFirst("(?i)^(?:note|remark)s? ?\\d? ?: ?", ""));
            if (!matcher.matches() || !Numerals.isValue(matcher.group(2))) {
                continue;
            }
            Header label = Header.of(matcher.group(1));
            boolean isHeaderDistance = label.kind() != Meaning.DISTANCE
                    && Header.of(clause).at() != null
                    && label.says("at|r|d|@|density|pd|field|limit|mpe");
            boolean marked = clause.contains(":") || clause.contains("=") || !Numerals.isBare(matcher.group(2));
            if (label.kind().numeric() && marked && !isHeaderDistance) {
                found.add(Map.entry(matcher.group(1), matcher.group(2)));
            }
        }
        return found;
    }

    /** The statements of a line: in its prose, or as labels each followed by values and a unit. */
    static List<Statement> of(Line line) {
        List<Statement> found = new ArrayList<>();
        List<String> cells = line.filled();
        for (int i = 0; i < cells.size(); ) {
            String label = cells.get(i++);
            List<Map.Entry<String, String>> prose = in(label);
            prose.forEach(entry -> found.add(new Statement(line, entry.getKey(), List.of(entry.getValue()))));
            Meaning kind = Header.of(label).kind();
            if (!prose.isEmpty() || Numerals.isValue(label)) {
                continue;
            }
            if (kind != Meaning.IGNORE && !kind.numeric() && i == 1) {
                return named(line, cells);
            }
            List<String> values = new ArrayList<>();
            String unit = "";
            for (; i < cells.size(); i++) {
                String cell = cells.get(i);
                if (Numerals.isValue(cell)
                        || (i == 1
                                && kind.numeric()
                                && !isUnit(cell)
                                && cells.stream().skip(2).allMatch(Statement::isUnit))) {
                    values.add(cell);
                } else if (isUnit(cell)) {
                    unit = Texts.meansEmpty(cell) ? unit : " (" + cell.replaceAll("^[(\\[]|[)\\]]$", "") + ")";
                } else {
                    break;
                }
            }
            if (!values.isEmpty() && (!unit.isEmpty() || values.stream().anyMatch(Numerals::isValue))) {
                found.add(new Statement(line, label.replaceAll("\\s*[:=]$", "") + unit, values));
            }
        }
        return found;
    }

    /** A label whose values are words, as in "Mode | BLE" or "Result: Pass". */
    private static List<Statement> named(Line line, List<String> cells) {
        List<String> parts = cells.size() == 1 ? List.of(cells.get(0).split("\\s*:\\s*", 2)) : cells;
        Header label = Header.of(parts.get(0));
        boolean stated = parts.size() > 1
                && !parts.get(1).isEmpty()
                && label.recognised()
                && label.words().matches("[a-z/]+(?: [a-z/]+){0,2}");
        List<String> values =
                parts.stream().skip(1).filter(part -> !Texts.meansEmpty(part)).toList();
        return stated && !values.isEmpty() ? List.of(new Statement(line, parts.get(0), values)) : List.of();
    }

    private static boolean isUnit(String cell) {
        Header header = Header.of("(" + cell + ")");
        return Texts.meansEmpty(cell)
                || (!header.unit().isEmpty() && header.words().matches("|ei?rp|@|at"));
    }
}
