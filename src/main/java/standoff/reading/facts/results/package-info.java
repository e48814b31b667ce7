/** What a document's words say of the results that it prints, as plain records for the audit. */
@NullMarked
package standoff.reading.facts.results;

import org.jspecify.annotations.NullMarked;
