package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.parser.Parser;

/** Turns the inline marks of Markdown, and the HTML and TeX that PDF converters leave in it, into the text that they show. */
final class InlineMarkdown {
    private static final Pattern STRUCK =
            Pattern.compile("~~(?=\\S)([^~]{1,300})~~|<(?:s|del|strike)>([^<]{0,300})</(?:s|del|strike)>");
    private static final Pattern RAISED = Pattern.compile(" ?<sup>([^<]{0,40})</sup>(?: (?=[)\\]]))?");
    private static final Pattern TEX = Pattern.compile("\\$\\$?([^$]{1,1000})\\$\\$?");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|[ ,;!%])");
    private static final Map<String, String> COMMANDS = pairs(
            "pi π pm ± times × cdot · leq ≤ le ≤ geq ≥ ge ≥ mu µ sqrt √ sim ~ approx ≈ lambda λ sum ∑ Sigma ∑ log log % % square ☐ boxtimes ☒");

    private InlineMarkdown() {}

    private static Map<String, String> pairs(String text) {
        String[] words = text.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }

    static String shown(String marked, Consumer<String> struck) {
        String text = STRUCK.matcher(marked).replaceAll(match -> {
            struck.accept(requireNonNullElse(match.group(1), match.group(2)));
            return "";
        });
        String flat = text;
        text = RAISED.matcher(flat)
                .replaceAll(match ->
                        Matcher.quoteReplacement(VisibleText.raised(match.group(1), flat.substring(0, match.start()))));
        text = TEX.matcher(text).replaceAll(match -> Matcher.quoteReplacement(tex(match.group(1))));
        text = text.replaceAll("(?i)<br ?/?>|</(?:p|li)>", "\n")
                .replaceAll("(?i)</?(?:p|b|i|u|em|strong|sub|span|math|ul|ol|li|div|font|code)(?: [^<>]{0,200})?>", "")
                .replaceAll("(?<=\\S)\\*{4}(?=\\S)", "\n")
                .replaceAll("(?<!\\\\)\\*\\*(?=\\S)(.{1,2000}?)(?<=[^\\s\\\\])\\*\\*", "$1")
                .replaceAll("(?m)^\\*\\*|(?<=\\p{L})\\*\\*", "")
                .replaceAll("(?<![\\w*)\\\\])([*_])(?=[\\p{L}\\d])([^*_\n]{1,200}?)(?<=\\S)\\1(?![\\w(])", "$2")
                .replaceAll("(?m)^\\s*[-+*•] +(?=\\D)", "")
                .replaceAll("\\\\([*_#|<>\\[\\]().~+-])", "$1")
                .replace("`", "");
        return Parser.unescapeEntities(text, true).replaceAll(" *\n[ \n]*", "\n");
    }

    private static String tex(String formula) {
        String text = formula.replaceAll("\\\\[dt]?frac\\{([^{}]*)\\}\\{([^{}]*)\\}", "($1)/($2)");
        return COMMAND.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(COMMANDS.getOrDefault(
                        match.group(1), match.group(1).matches("text.*|math.*|left|right|!") ? "" : " ")))
                .replaceAll("[{}_]", "");
    }
}
