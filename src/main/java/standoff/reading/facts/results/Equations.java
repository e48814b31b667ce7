package standoff.reading.facts.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.bands.Subject;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.reading.facts.NormalText;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Expression;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/** Finds the lines of arithmetic in a document, wherever they stand. */
public final class Equations {
    private static final Pattern EQUALS = Pattern.compile("(?<![<>])[=≈]");
    private static final Pattern FIGURE = Pattern.compile(
            "(?i) *(-?\\d+(?:\\.\\d{3}(?: \\d{1,3})++(?![.\\d])|\\.\\d+)?(?:e[-+]?\\d{1,2}| ?[x×*] ?10\\^-?\\d{1,2})?(?: {0,3}(?:db[a-z]{0,2}|[muk]?w(?: ?/ ?(?:c?m\\^?2|kg))?|[va]/m|[cm]?m|%)(?![a-z]))?)(?![\\d]| ?[-+*/×^·] ?[\\d(])");
    private static final Pattern UNDER = Pattern.compile("[ ,(]*(?:<=?|≤|(?:which )?(?:is )?less than)");
    private static final Pattern NAME_IN_BRACKETS = Pattern.compile("\\([^()]*\\)");
    private static final Pattern ARITHMETIC = Pattern.compile(
            "(?s).*\\d[^\\p{L}]{0,4}[+*/×][^\\p{L}]{0,4}\\d\\.\\d.*|.*\\d\\.\\d[^+]{0,20}\\+.*\\d\\.\\d.*");
    private static final Pattern START = Pattern.compile("^|[:;\n]|[.,] |(?<=\\p{L}{2}) ");
    private static final int LONGEST = 3_000;

    private final List<Equation> found = new ArrayList<>();
    private final Document document;
    private final DecimalMark mark;
    private final List<Equation.Side> steps = new ArrayList<>();
    private String name = "";
    private boolean unread;
    private Place cell = Place.ofLine(0, 0);
    private NormalText plain = new NormalText("");
    private String text = "";

    private Equations(Document document, DecimalMark mark) {
        this.document = document;
        this.mark = mark;
    }

    public static List<Equation> in(Document document, DecimalMark mark) {
        Equations equations = new Equations(document, mark);
        for (Line line : document.lines(part -> !part.hidden())) {
            for (int column : line.filled()) {
                String text = line.cell(column);
                if ((text.indexOf('=') >= 0 || text.indexOf('≈') >= 0) && text.length() < LONGEST) {
                    equations.read(line.place().inColumn(column));
                }
            }
        }
        return equations.found;
    }

    private void read(Place place) {
        cell = place;
        plain = new NormalText(document.text(place));
        text = mark == DecimalMark.COMMA ? plain.text.replaceAll("(?<=\\d),(?=\\d)", ".") : plain.text;
        // "(Wi-Fi)" after a term only names it.
        UnaryOperator<String> unnamed = words -> Subject.of(words).hasTechnology() ? " ".repeat(words.length()) : "$0";
        text = NAME_IN_BRACKETS.matcher(text).replaceAll(match -> unnamed.apply(match.group()));
        Matcher equals = EQUALS.matcher(text);
        for (int from = 0, to; from <= text.length(); from = to + 1) {
            to = equals.find() ? equals.start() : text.length();
            String piece = text.substring(from, to);
            // A line that starts with the sign, or names the same quantity again, goes on from the one above.
            boolean open = !steps.isEmpty() && !steps.get(steps.size() - 1).single();
            if (from > 0 || !(piece.isBlank() || (open && piece.strip().equals(name)))) {
                side(from, to);
            }
        }
    }

    private void side(int from, int to) {
        Matcher figure = FIGURE.matcher(text.replace('\n', ' ')).region(from, to);
        Optional<Equation.Side> result =
                from > 0 && figure.lookingAt() ? parsed(figure.start(1), figure.end(1)) : Optional.empty();
        Optional<Equation.Side> whole = parsed(from, to);
        if (result.isPresent()
                && (whole.isEmpty() || text.substring(figure.end(), to).isBlank())) {
            Matcher under = UNDER.matcher(text).region(figure.end(), to);
            int rest = figure.end();
            boolean bounded =
                    under.lookingAt() && figure.region(under.end(), to).lookingAt();
            Optional<Equation.Side> bound = bounded ? parsed(figure.start(1), figure.end(1)) : Optional.empty();
            if (!steps.isEmpty() || unread) {
                found.add(new Equation(
                        name,
                        List.copyOf(steps),
                        result.get().figure(),
                        bound.map(Equation.Side::figure).orElse(null)));
            }
            steps.clear();
            unread = false;
            if (text.substring(rest, to).isBlank()) {
                steps.add(result.get());
            } else {
                begin(rest, to);
            }
        } else if (whole.isPresent() && from > 0) {
            steps.add(whole.get());
        } else {
            begin(from, to);
        }
    }

    /** What stands before an equals sign: a name, a formula in symbols, or arithmetic after some words. */
    private void begin(int from, int to) {
        String piece = text.substring(from, to);
        boolean goesOn = from > 0 && steps.isEmpty() && "=≈".indexOf(text.charAt(from - 1)) >= 0;
        steps.clear();
        Matcher start = START.matcher(piece);
        while (steps.isEmpty() && start.find() && to < text.length()) {
            boolean whole = !piece.substring(0, start.start()).matches("(?s).*[+*/×][^:;\n]*");
            Predicate<Equation.Side> bare = side ->
                    side.single() && side.expression().literals().get(0).unit().isEmpty();
            parsed(from + start.end(), to)
                    .filter(side -> whole && !bare.test(side))
                    .ifPresent(steps::add);
        }
        unread = steps.isEmpty()
                && to < text.length()
                && ARITHMETIC.matcher(piece).matches();
        String words = steps.isEmpty() ? piece : piece.substring(0, start.start());
        name = goesOn ? name : Texts.lastWords(words.replaceFirst("(?s)(?:.*(?:\\. |;))?[-•\\s]*", ""), 8);
    }

    private Optional<Equation.Side> parsed(int from, int to) {
        try {
            Expression expression = Expression.parse(text.substring(from, to));
            List<PrintedNumber> numbers = new ArrayList<>();
            for (Expression.Literal number : expression.literals()) {
                Place place = plain.place(cell, from + number.from(), from + number.to());
                double lastDigit = number.half() == 0 ? 1 : 2 * number.half();
                String unit = Header.ofUnit(number.unit()).unit();
                numbers.add(new PrintedNumber(document.text(place), place, number.value(), lastDigit, unit, false));
            }
            return numbers.isEmpty() ? Optional.empty() : Optional.of(new Equation.Side(expression, numbers));
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }
}
