package standoff.files.table;

import java.util.List;
import standoff.reading.source.Documents;
import standoff.reading.source.TextSource;

/**
 * Splits text into cells.
 *
 * @deprecated use {@link Documents#ofText} and {@link TextSource#block}
 */
@Deprecated
public final class TextTables {
    private TextTables() {}

    public static Sheet read(String text, String source) {
        return Sheet.of(Documents.ofText(text, "", source)).get(0);
    }

    public static List<List<String>> block(String text) {
        return TextSource.block(text);
    }
}
