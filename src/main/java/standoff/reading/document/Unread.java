package standoff.reading.document;

import org.jspecify.annotations.Nullable;

/**
 * Something that a person can see in a document and Standoff cannot read: a picture bigger than a logo, an embedded
 * object, a formula that was never calculated.
 *
 * @param what a sentence that names it
 * @param where as in "page 3"; empty if the file has no such parts
 * @param box where it is printed, if the document has pages
 */
public record Unread(String what, String where, @Nullable Box box) {}
