/** The figures of a document: its tables, and what is stated around them, each with its words, place and scope. */
@NullMarked
package standoff.reading.facts;

import org.jspecify.annotations.NullMarked;
