/** The workbook with live formulas. */
@NullMarked
package standoff.exhibit.xlsx;

import org.jspecify.annotations.NullMarked;
