package standoff.project;

/**
 * Something in a document that the reader did not use, and that a person should see before confirming a topic.
 *
 * @param place as in "page 3, table 2"
 */
public record Quote(Topic topic, String text, String place) {}
