package standoff.reading.document;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import standoff.files.FileProblem;
import standoff.project.Note;
import standoff.units.Texts;

/**
 * A file's text in the order in which it is read.
 *
 * @param source the file, for messages
 * @param notes what had to be assumed or passed over to get at the text
 * @param unread what can be seen in it and was not read
 * @param transparent whether it surely shows what it holds: text, HTML, a paste or a workbook with nothing hidden, struck
 *     out or unread; never a PDF or a Word file
 * @param pages how many there are; 0 for anything but a PDF
 * @param cutShort whether its last line lacks a line ending, as that of a truncated file does
 */
public record Document(
        String source,
        List<Part> parts,
        List<Note> notes,
        List<Unread> unread,
        boolean transparent,
        int pages,

        boolean cutShort) {
    /** The file's, without its folder. */
    public String name() {
        return source.replaceFirst("(?s).*[/\\\\]", "");
    }

    public Part part(Place place) {
        return parts.get(place.part());
    }

    public Line line(Place place) {
        return part(place).lines().get(place.line());
    }

    /** Those of the parts that pass a test. */
    public List<Line> lines(Predicate<Part> wanted) {
        return those(parts, wanted).stream()
                .flatMap(part -> part.lines().stream())
                .toList();
    }

    public List<Part> parts(Part.Kind kind) {
        return those(parts, part -> part.kind() == kind);
    }

    public String text(Place place) {
        Line line = line(place);
        if (place.column() < 0) {
            return line.text();
        }
        String cell = line.cell(place.column());
        return place.to() < 0 ? cell : cell.substring(place.from(), place.to());
    }

    /** The text at a place, in quotation marks, and where it stands. */
    public String quote(Place place) {
        return Texts.quoted(text(place)) + " (" + describe(place) + ")";
    }

    /** Whether the file stops short in this line. */
    public boolean endsWithin(Place place) {
        int lastLine = part(place).lines().size() - 1;
        return cutShort && place.part() == parts.size() - 1 && place.line() == lastLine;
    }

    public FileProblem problem(Place place, String cause) {
        return new FileProblem(source + ", " + describe(place) + ": " + cause + ".");
    }

    /** The file, and the page, sheet or table within it. */
    public String sourceOf(Place place) {
        String where = part(place).where();
        return where.isEmpty() ? source : source + ", " + where;
    }

    /** A place within the file, as in "page 3, table 2, line 4". */
    public String describe(Place place) {
        Part part = part(place);
        String line = "line " + line(place).number();
        if (part.where().isEmpty()) {
            return line;
        }
        return part.kind().tabular() ? part.where() + ", " + line : part.where();
    }

    /** The character that is printed at this point of a page, if one is. */
    public Optional<Place> at(int page, double x, double y) {
        for (Line line : lines(part -> true)) {
            List<List<Box>> inks = line.looks().inks();
            for (int column = 0; column < inks.size(); column++) {
                for (int i = 0; i < inks.get(column).size(); i++) {
                    if (inks.get(column).get(i).holds(page, x, y)) {
                        return Optional.of(line.place().inColumn(column).between(i, i + 1));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Where the text is printed, a box for each line of type; none if the document has no pages. */
    public List<Box> boxes(Place place) {
        List<List<Box>> inks = line(place).looks().inks();
        List<Box> boxes = new ArrayList<>();
        for (int column = 0; column < inks.size(); column++) {
            List<Box> ink = place.column() < 0 || place.column() == column ? inks.get(column) : List.of();
            for (Box box : place.to() < 0 || ink.isEmpty() ? ink : ink.subList(place.from(), place.to())) {
                int last = boxes.size() - 1;
                if (last >= 0 && boxes.get(last).beside(box)) {
                    boxes.set(last, boxes.get(last).union(box));
                } else {
                    boxes.add(box);
                }
            }
        }
        return boxes;
    }

    /** The text at a place in one line, cut to so many characters. */
    public String excerpt(Place place, int longest) {
        return Texts.shortened(Texts.label(text(place)), longest);
    }
}
