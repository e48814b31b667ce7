package standoff.files.table;

import java.util.List;
import java.util.Set;
import standoff.project.Note;
import standoff.reading.document.Document;
import standoff.reading.document.Part;

/**
 * A grid of text: a worksheet, or all the lines of any other document.
 *
 * @deprecated use {@link Document}, which keeps headings, merged cells and places
 */
@Deprecated
public record Sheet(String source, String name, List<Line> lines, boolean cutShort, List<Note> notes) {

    /** The sheets of a workbook that are shown, or any other document as one sheet. */
    public static List<Sheet> of(Document document) {
        List<Part> sheets = document.parts().stream()
                .filter(part -> part.kind() == Part.Kind.SHEET && !part.hidden())
                .toList();
        if (sheets.isEmpty()) {
            return List.of(of(document, document.source(), "Text", document.parts()));
        }
        return sheets.stream()
                .map(part -> of(document, document.source() + ", " + part.where(), part.name(), List.of(part)))
                .toList();
    }

    private static Sheet of(Document document, String source, String name, List<Part> parts) {
        List<Line> lines = parts.stream()
                .flatMap(part -> part.lines().stream())
                .map(Line::of)
                .toList();
        return new Sheet(source, name, lines, document.cutShort(), document.notes());
    }

    public Document document() {
        Part grid = new Part(
                Part.Kind.GRID,
                0,
                name,
                "",
                false,
                Set.of(),
                lines.stream().map(Line::plain).toList());
        return new Document(source, List.of(grid), notes, 0, false, cutShort);
    }
}
