package standoff.rules;

/**
 * How a document shows that it is under a rule set. Both are regular expressions, for text in lower case.
 *
 * @param citation what cites the rules themselves
 * @param names the words that name the regulator in a header or a title, parted by bars; a trailing {@code *} stands for any ending
 */
public record Signs(String citation, String names) {}
