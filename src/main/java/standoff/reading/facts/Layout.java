package standoff.reading.facts;

import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Device;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.source.DocumentBuilder;
import standoff.vocabulary.Meaning;

/** Walks a document once, and hands each line to what reads its kind: a table's body, a list of labels, or prose. */
final class Layout {
    private static final Pattern RULE = Pattern.compile("[-=_:+| ·]{3,}");
    private static final int LOOK_AHEAD = 8;

    private final Document document;
    private final List<Line> lines;
    private final FactCollector gathered;
    private final SectionTracker outline = new SectionTracker();
    private final Captions notes;
    private @Nullable TableBody body;
    private @Nullable Line lastOfBody;
    private @Nullable ChannelTable channels;
    private boolean spaced;
    private boolean foundHeader;
    private int rows;

    /** Making sense of words is slow. Past this many cells of them in a grid, a line can only be a row, and a bad one says so. */
    private int wordsLeft = 60_000;

    Layout(Document document, Predicate<Part> wanted) {
        this.document = document;
        this.gathered = new FactCollector(document);
        this.notes = new Captions(gathered, outline);
        this.lines = document.lines(wanted);
    }

    Facts facts() {
        Section outside = outline.current();
        int listings = 0;
        for (int i = 0; i < lines.size(); ) {
            Line line = lines.get(i);
            if (line.place().line() == 0) {
                // What the lines that span a table of details say ends with that table.
                Line above = lines.get(Math.max(0, i - 1));
                if (above.in(Part.Kind.TABLE) && listings == gathered.listings.size() && !inBody(above)) {
                    outline.returnTo(outside);
                }
                if (line.in(Part.Kind.SHEET)) {
                    outline.sheet(document.part(line.place()).name());
                    notes.sawSheet();
                    body = null;
                }
                outside = outline.current();
                listings = gathered.listings.size();
            }
            i += read(i);
        }
        List<Listing> empty = those(gathered.listings, each -> each.entries().isEmpty());
        empty.forEach(listing -> gathered.unread(document.line(listing.place()), listing.section()));
        gathered.listings.removeAll(empty);
        gathered.listings.replaceAll(listing -> FoldedTable.unfolded(listing, document));
        gathered.listings.forEach(listing -> TableFigures.gather(listing, gathered));
        return gathered.facts(foundHeader);
    }

    private boolean inBody(Line line) {
        return body != null && lastOfBody != null && lastOfBody.samePart(line);
    }

    /** A table goes on over a page, in a part of the same width that has no header. */
    private boolean isRow(Line line) {
        if (body == null || spaced) {
            return body != null && line.filled().size() == 1 && SpacedTable.isRow(line.text());
        }
        return body.fits(line) && (inBody(line) || line.width() == body.texts.size());
    }

    /** Reads the line at this index and any that belong to it, and says how many that was. */
    private int read(int index) {
        Line line = lines.get(index);
        if (isRow(line)
                && !line.in(Part.Kind.MARGIN)
                && (inBody(line) || spaced || SidewaysTable.at(lines, index) == null)) {
            return row(line);
        }
        boolean tabular = line.kind().tabular();
        boolean again = body != null && line.cells().equals(body.texts);
        wordsLeft -= tabular && document.pages() == 0 && !again ? line.width() : 0;
        if (wordsLeft < 0 && body == null) {
            throw document.problem(line.place(), "no header was found above this. " + Facts.HOW_TO_HEAD);
        }
        if (wordsLeft < 0 || RULE.matcher(line.text()).matches()) {
            return wordsLeft >= 0 || again ? 1 : row(line);
        }
        int across = tabular ? acrossChannels(index) : 0;
        HeaderRows header = tabular && across == 0 ? HeaderRows.at(lines, index) : null;
        if (header != null && (header.unmistakable() || SidewaysTable.at(lines, index) == null)) {
            open(header.texts(), line, false);
            return header.lineCount();
        }
        return across > 0 ? across : line.filled().size() == 1 ? single(index) : several(index);
    }

    /** Reads the head or a line of a table that has a column for each channel, and says how many lines that was. */
    private int acrossChannels(int index) {
        ChannelTable next = ChannelTable.at(lines, index, channels);
        if (next != null) {
            outline.table();
            gathered.listings.add(next.open(outline.current()));
            channels = next;
            body = null;
            return next.lineCount();
        }
        if (channels == null || body != null || !channels.holds(lines.get(index))) {
            return 0;
        }
        channels.add(lines.get(index), outline.current());
        notes.sawRow();
        return 1;
    }

    private int single(int index) {
        Line line = lines.get(index);
        if (line.in(Part.Kind.MARGIN)) {
            notes.margin(line, !document.parts(Part.Kind.SHEET).isEmpty());
            return 1;
        }
        SpacedTable header = SpacedTable.at(lines, index);
        if (header != null) {
            open(header.texts(), line, true);
            return header.lineCount();
        }
        TableBody table = spaced ? null : body;
        if (table != null && inBody(line) && (table.isLoneCell(line) || isRadioAlone(index))) {
            return row(line);
        }
        if (table != null && document.pages() == 0 && follows(index) && table.isRowInOneCell(line.text())) {
            table.addRowInOneCell(line, outline.current());
            lastOfBody = line;
            return 1;
        }
        if (line.in(Part.Kind.HEADING) && document.part(line.place()).level() < Part.UNNUMBERED && !rowsFollow(index)) {
            body = null;
        }
        notes.line(line, rowsFollow(index), leadsIn(index));
        return 1;
    }

    /** Whether the line is a radio's name and empty cells, with no rows under it. It is then a row that lacks its figures. */
    private boolean isRadioAlone(int index) {
        Line line = lines.get(index);
        String text = line.text();
        boolean cells = document.transparent()
                && line.width() > 1
                && line.looks().spanned().isEmpty();
        boolean name = cells && text.length() < 25 && Subject.of(text).hasTechnology() && PlainWords.isTitle(text);
        return name && !rowsFollow(index) && ahead(index).noneMatch(i -> HeaderRows.at(lines, i) != null);
    }

    private int several(int index) {
        Line line = lines.get(index);
        boolean goesOn = body != null && line.width() == body.texts.size() && line.values() > 0 && follows(index);
        boolean under = !spaced && (goesOn || inBody(line));
        if (under && startsTableOfWords(index)) {

            body = null;
        }
        if (body != null && under && !notes.isStatement(line, body, follows(index))) {
            return row(line);
        }
        SidewaysTable turned = SidewaysTable.at(lines, index);
        if (turned != null) {
            outline.table();
            gathered.listings.add(turned.listing(outline.current()));
            turned.readInPart().forEach(each -> gathered.unread(each, outline.current()));
            notes.sawRow();
            body = null;
            return turned.lines().size();
        }
        if (line.values() > 1
                && !TableBody.isLabel(line.texts().get(0))
                && line.texts().stream().noneMatch(Labels::namesQuantity)) {
            open(Collections.nCopies(line.width(), ""), line, false);
            return row(line);
        }
        notes.line(line, rowsFollow(index), leadsIn(index));
        return 1;
    }

    /** Whether a line with no figure stands after a blank one, over another line that is no row. */
    private boolean startsTableOfWords(int index) {
        Line line = lines.get(index);
        boolean words = !line.in(Part.Kind.TABLE)
                && line.values() == 0
                && !line.texts().get(0).contains(":");
        Line next = words && opensBlock(index) ? lines.get(index + 1) : null;
        boolean over = next != null && next.texts().size() > 1 && next.values() < 2;
        return over && ahead(index).noneMatch(i -> isRow(lines.get(i)));
    }

    /** Whether a blank line stands above this one, and none below it. */
    private boolean opensBlock(int index) {
        IntUnaryOperator gap = i -> lines.get(i + 1).number() - lines.get(i).number();
        return index > 0 && index + 1 < lines.size() && gap.applyAsInt(index - 1) > 1 && gap.applyAsInt(index) == 1;
    }

    /** Whether nothing but a page's margins, or one caption, lies between the table and this line. */
    private boolean follows(int index) {
        int captions = 0;
        for (int above = index - 1; above >= 0 && captions < 2; above--) {
            Line line = lines.get(above);
            if (line.equals(lastOfBody) || line.filled().size() != 1) {
                return line.equals(lastOfBody);
            }
            captions += line.in(Part.Kind.MARGIN) ? 0 : 1;
        }
        return false;
    }

    /** Whether more rows of the open table come before any other header. */
    private boolean rowsFollow(int index) {
        for (int i = index + 1; body != null && i < Math.min(lines.size(), index + LOOK_AHEAD); i++) {
            Line line = lines.get(i);
            if (isRow(line)) {
                return true;
            }
            if (line.filled().size() > 2 || (spaced && SpacedTable.at(lines, i) != null)) {
                return inBody(line) && line.values() > 0 && !notes.isStatement(line, body, true);
            }
        }
        return false;
    }

    /** Whether a blank line stands above this one, and a header right below it. */
    private boolean leadsIn(int index) {
        boolean opens = opensBlock(index) && lines.get(index).samePart(lines.get(index + 1));
        return opens && document.transparent() && HeaderRows.at(lines, index + 1) != null;
    }

    private IntStream ahead(int index) {
        return IntStream.range(index + 1, Math.min(lines.size(), index + LOOK_AHEAD));
    }

    private void open(List<String> texts, Line line, boolean bySpaces) {
        boolean same = body != null && texts.equals(body.texts) && !body.headless();
        if (same && !notes.anySinceRow() && outline.inTable()) {
            gathered.aside(line.place(), "a repeated header");
        } else {
            outline.table();
            body = new TableBody(texts, line.place(), outline.current());
            gathered.listings.add(body.listing);
            foundHeader |= body.listing.has(Meaning.POWER);
        }
        spaced = bySpaces;
        lastOfBody = line;
        notes.sawRow();
    }

    private int row(Line line) {
        TableBody open = requireNonNull(body);
        if (!open.listing.section().holds(outline.current())) {
            outline.returnTo(open.listing.section());
        }
        if (spaced) {
            SpacedTable.add(open.listing, line, outline.current());
        } else {
            open.add(line, outline.current(), gathered);
        }
        lastOfBody = line;
        notes.sawRow();
        if (++rows > Device.MOST_ROWS) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        return 1;
    }
}
