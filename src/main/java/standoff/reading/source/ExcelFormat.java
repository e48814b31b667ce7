package standoff.reading.source;

import static standoff.units.Lists.first;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an Excel number format does to a cell's meaning: its unit, its scale, or that it is a date. */
final class ExcelFormat {
    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*\\]|\\[[^\\]]*\\]|[_*].");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *(-?\\d*\\.?\\d+)\\]");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final ExcelFormat GENERAL = new ExcelFormat("General");

    /** The parts between semicolons: for positive numbers, negative ones and zero, unless they have conditions. */
    private final List<Section> sections = new ArrayList<>();

    private boolean altersText;

    ExcelFormat(String code) {
        String text = code.isEmpty() ? "0" : code.replaceAll("(?i)general", "0");
        Matcher literal = LITERAL.matcher(text);
        for (int at = 0; at <= text.length(); at++) {
            StringBuilder bare = new StringBuilder();
            StringBuilder prefix = new StringBuilder();
            StringBuilder suffix = new StringBuilder();
            int start = at;
            while (at < text.length() && text.charAt(at) != ';') {
                StringBuilder side = bare.indexOf("0") < 0 && bare.indexOf("#") < 0 ? prefix : suffix;
                if (literal.region(at, text.length()).lookingAt()) {
                    side.append(literal.group().replaceFirst(LITERAL.pattern(), "$1$2$3"));
                    at = literal.end();
                } else {
                    char c = text.charAt(at++);
                    bare.append(c);
                    boolean shown = (Character.isLetter(c) && c != 'E' && c != 'e') || "±<>≤≥123456789".indexOf(c) >= 0;
                    side.append(shown ? c : "");
                }
            }
            if (bare.indexOf("@") >= 0 || sections.size() == 3) {
                altersText = bare.indexOf("@") < 0 || !prefix.toString().isBlank();
            } else {
                String signs = bare.toString().toLowerCase(Locale.ROOT);
                sections.add(Section.of(text.substring(start, at), signs, prefix.toString(), suffix.toString()));
            }
        }
    }

    /** Formats 9 and 10 are built in as percentages, and these others as dates and times, the East Asian ones included. */
    static ExcelFormat builtIn(int id) {
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        return id == 9 || id == 10 ? new ExcelFormat("0%") : date ? new ExcelFormat("d-m") : GENERAL;
    }

    SheetCell showText(String text) {
        return SheetCell.of(text).shownOtherwise(altersText && !text.isEmpty());
    }

    SheetCell showNumber(String stored) {
        if (sections.isEmpty()) {
            return showText(SheetCell.digits(stored, 0));
        }
        Section first = sections.get(0);
        if (sections.size() == 1 && first.condition == null) {
            return first.show(stored).shownOtherwise(first.misleads || first.minus);
        }
        double value = Double.parseDouble(stored);
        if (sections.stream().anyMatch(section -> section.condition != null)) {
            Predicate<Section> holds = section -> section.condition == null || section.condition.test(value);
            return first(sections, holds).orElse(first).show(stored).shownOtherwise(true);
        }
        Section section = value < 0 ? sections.get(1) : value == 0 && sections.size() > 2 ? sections.get(2) : first;
        // A dash or a blank for zero misleads nobody.
        return value == 0 && section.misleads && section.prefix.isEmpty()
                ? first.show(stored)
                : section.show(stored).shownOtherwise(section.misleads || (value != 0 && section.minus != (value < 0)));
    }

    /**
     * One part of a format.
     *
     * @param minus whether it writes a minus sign or a bracket of its own
     * @param misleads whether it scales the number, adds digits to it or leaves it out
     */
    private record Section(
            @Nullable DoublePredicate condition,
            boolean date,
            int powerOfTen,
            String prefix,
            String suffix,
            boolean minus,
            boolean misleads) {
        static Section of(String code, String bare, String before, String after) {
            boolean date = bare.matches("[^0#]*[dmyh][^0#]*(?:ss\\.0+)?");
            // Each comma after the last digit divides by a thousand.
            int thousands =
                    bare.replaceFirst(".*[0#]", "").replaceAll("[^,]", "").length();
            boolean percent = bare.contains("%");
            boolean minus = (bare.replaceFirst("[0#?].*", "") + before).matches(".*[-−–(].*");
            String unit = (minus ? after.replace(")", "") : after).strip();
            boolean addsDigits = before.matches(".*\\d.*") || after.matches("[.,]?\\d.*");
            boolean misleads = !date && (thousands > 0 || !bare.matches(".*[0#?].*") || addsDigits);
            String prefix = before.replaceAll("[-−–(+]", "").strip();
            String suffix = percent ? "%" : unit.isEmpty() ? "" : " " + unit;
            int power = (percent ? 2 : 0) - 3 * thousands;
            return new Section(condition(code), date, power, prefix, suffix, minus && !date, misleads);
        }

        private static @Nullable DoublePredicate condition(String code) {
            Matcher condition = CONDITION.matcher(code);
            if (!condition.find()) {
                return null;
            }
            String relation = condition.group(1);
            double bound = Double.parseDouble(condition.group(2));
            return value -> relation.contains(value < bound ? "<" : value > bound ? ">" : "=");
        }

        SheetCell show(String stored) {
            if (!date) {
                String number = SheetCell.digits(stored, powerOfTen);
                return SheetCell.of(prefix.isEmpty() && suffix.isEmpty() ? number : prefix + number + suffix);
            }
            double days = Double.parseDouble(stored);
            return SheetCell.ofDate(
                    days >= 1 && days < 3e6 ? DAY_ZERO.plusDays((long) days).toString() : "a time");
        }
    }
}
