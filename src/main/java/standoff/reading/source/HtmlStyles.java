package standoff.reading.source;

import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;
import standoff.reading.source.VisibleText.Style;

/** What a page's CSS says about reading: which elements are hidden, struck out, raised or in a font of symbols. */
final class HtmlStyles {
    private static final Pattern RULE = Pattern.compile("(?<![^{}])([^{}]{1,500}+)\\{([^{}]{0,2000}+)");
    private static final Pattern HIDDEN = Pattern.compile(
            "(?i)display *: *none|mso-hide *: *all|visibility *: *(?:hidden|collapse)|(?<!-)(?:opacity|font-size) *: *0(?:\\.0*)?(?![.\\d])");
    private static final Pattern STRUCK = Pattern.compile("(?i)(?<!-)line-through");

    /** Excel's own property, which a part of a cell can switch off again. */
    private static final Pattern STRUCK_IN_EXCEL = Pattern.compile("(?i)text-line-through *: *(\\w+)");

    private static final Pattern RAISED = Pattern.compile("(?i)vertical-align *: *super");
    private static final Pattern FONT = Pattern.compile("(?i)(?<!-)font-family *: *[\"']?(symbol|wingdings)");
    private static final Pattern ADDS_TEXT = Pattern.compile("(?i)(?<!-)content *: *(?:[\"'][^\"']|attr)");
    private static final Pattern MATTERS =
            Pattern.compile(Stream.of(HIDDEN, STRUCK, STRUCK_IN_EXCEL, RAISED, FONT, ADDS_TEXT)
                    .map(Pattern::pattern)
                    .collect(Collectors.joining("|")));
    private static final int MOST_RULES = 500;

    private final IdentityHashMap<Element, String> declarations = new IdentityHashMap<>();

    HtmlStyles(Element page, DocumentBuilder document) {
        int applied = 0;
        for (Element sheet : page.select("style")) {
            Matcher rule = RULE.matcher(sheet.data().replaceAll("(?s)<!--|-->|/\\*.{0,2000}?\\*/", ""));
            while (rule.find()) {
                if (!rule.group(1).contains("@")
                        && MATTERS.matcher(rule.group(2)).find()
                        && (++applied > MOST_RULES || !apply(page, rule.group(1).strip(), rule.group(2)))) {
                    document.mayLookDifferent();
                }
            }
        }
    }

    /** False if what the rule does to the page cannot be told. */
    private boolean apply(Element page, String selector, String css) {
        try {
            page.select(selector).forEach(element -> declarations.merge(element, ";" + css, String::concat));
            return true;
        } catch (Selector.SelectorParseException | IllegalArgumentException e) {
            return false;
        }
    }

    private String css(Element element) {
        return element.attr("style") + declarations.getOrDefault(element, "");
    }

    boolean hides(Element element) {
        String css = css(element);
        return element.hasAttr("hidden")
                || (!css.isEmpty() && HIDDEN.matcher(css).find());
    }

    /** A hidden row is not hidden text: it is kept, and asked about. */
    Style of(Element element, Style outer) {
        String css = css(element) + (element.hasAttr("face") ? ";font-family:" + element.attr("face") : "");
        boolean struck = Set.of("s", "del", "strike").contains(element.normalName())
                || STRUCK.matcher(css).find();
        Style style = struck || (hides(element) && !element.nameIs("tr")) ? outer.withUnseen("css", true) : outer;
        Matcher excel = STRUCK_IN_EXCEL.matcher(css);
        Matcher font = FONT.matcher(css);
        return (excel.find() ? style.withUnseen("excel", !excel.group(1).equalsIgnoreCase("none")) : style)
                .withRaised(outer.raised()
                        || element.nameIs("sup")
                        || RAISED.matcher(css).find())
                .withFont(font.find() ? font.group(1) : outer.font());
    }
}
