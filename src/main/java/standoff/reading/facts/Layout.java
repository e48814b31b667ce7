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
import standoff.files.FileProblem;
import standoff.project.Device;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.source.DocumentBuilder;
import standoff.vocabulary.Meaning;

/** Walks a document once, and hands each line to what reads its kind: a table's body, a list of labels, or prose. */
final class Layout {
    private static final Pattern RULE = Pattern.compile("[-=_:+| ·]{3,}");
    private static final int LOOK_AHEAD = 8;

    private final Document document;
    private final List<PlacedLine> spots;
    private final FactCollector gathered;
    private final SectionTracker outline = new SectionTracker();
    private final Captions notes;
    private @Nullable TableBody body;
    private @Nullable PlacedLine lastOfBody;
    private @Nullable ChannelTable channels;
    private boolean spaced;
    private boolean foundHeader;
    private int rows;

    /** Making sense of words is slow. Past this many cells of them in a grid, a line can only be a row, and a bad one says so. */
    private int wordsLeft = 60_000;

    Layout(Document document, Predicate<Part> wanted) {
        this.document = document;
        this.gathered = new FactCollector(document.source());
        this.notes = new Captions(gathered, outline);
        this.spots = document.lines(wanted).stream().map(this::lineAt).toList();
    }

    Facts facts() {
        Section outside = outline.current();
        int listings = 0;
        for (int i = 0; i < spots.size(); ) {
            PlacedLine spot = spots.get(i);
            if (spot.place().line() == 0) {
                // What the lines that span a table of details say ends with that table.
                PlacedLine above = spots.get(Math.max(0, i - 1));
                if (above.in(Part.Kind.TABLE) && listings == gathered.listings.size() && !inBody(above)) {
                    outline.returnTo(outside);
                }
                if (spot.in(Part.Kind.SHEET)) {
                    outline.sheet(spot.part().name());
                    notes.sawSheet();
                    body = null;
                }
                outside = outline.current();
                listings = gathered.listings.size();
            }
            i += read(i);
        }
        List<Listing> empty = those(gathered.listings, each -> each.entries().isEmpty());
        empty.forEach(listing -> gathered.unread(lineAt(listing.place()), listing.section()));
        gathered.listings.removeAll(empty);
        gathered.listings.replaceAll(listing -> FoldedTable.unfolded(listing, document));
        gathered.listings.forEach(listing -> TableFigures.gather(listing, gathered));
        return gathered.facts(document, foundHeader);
    }

    private PlacedLine lineAt(Place place) {
        return new PlacedLine(document.part(place), place.wholeLine(), document.line(place));
    }

    private boolean inBody(PlacedLine spot) {
        return body != null && lastOfBody != null && lastOfBody.samePart(spot);
    }

    /** A table goes on over a page, in a part of the same width that has no header. */
    private boolean isRow(PlacedLine spot) {
        if (body == null || spaced) {
            return body != null && spot.columns().size() == 1 && SpacedTable.isRow(spot.text());
        }
        return body.fits(spot.line()) && (inBody(spot) || spot.width() == body.texts.size());
    }

    /** Reads the line at this index and any that belong to it, and says how many that was. */
    private int read(int index) {
        PlacedLine spot = spots.get(index);
        if (isRow(spot)
                && !spot.in(Part.Kind.MARGIN)
                && (inBody(spot) || spaced || SidewaysTable.at(spots, index) == null)) {
            return row(spot);
        }
        boolean tabular = spot.part().tabular();
        boolean again = body != null && spot.line().cells().equals(body.texts);
        wordsLeft -= tabular && document.pages() == 0 && !again ? spot.width() : 0;
        if (wordsLeft < 0 && body == null) {
            throw new FileProblem(
                    document.lineOf(spot.place()) + ": no header was found above this. " + Facts.HOW_TO_HEAD);
        }
        if (wordsLeft < 0 || RULE.matcher(spot.text()).matches()) {
            return wordsLeft >= 0 || again ? 1 : row(spot);
        }
        int across = tabular ? acrossChannels(index) : 0;
        HeaderRows header = tabular && across == 0 ? HeaderRows.at(spots, index) : null;
        if (header != null && (header.unmistakable() || SidewaysTable.at(spots, index) == null)) {
            open(header.texts(), spot, false);
            return header.lineCount();
        }
        return across > 0 ? across : spot.columns().size() == 1 ? single(index) : several(index);
    }

    /** Reads the head or a line of a table that has a column for each channel, and says how many lines that was. */
    private int acrossChannels(int index) {
        ChannelTable next = ChannelTable.at(spots, index, channels);
        if (next != null) {
            outline.table();
            gathered.listings.add(next.open(outline.current()));
            channels = next;
            body = null;
            return next.lineCount();
        }
        if (channels == null || body != null || !channels.holds(spots.get(index))) {
            return 0;
        }
        channels.add(spots.get(index), outline.current());
        notes.sawRow();
        return 1;
    }

    private int single(int index) {
        PlacedLine spot = spots.get(index);
        if (spot.in(Part.Kind.MARGIN)) {
            notes.margin(spot, !document.parts(Part.Kind.SHEET).isEmpty());
            return 1;
        }
        SpacedTable header = SpacedTable.at(spots, index);
        if (header != null) {
            open(header.texts(), spot, true);
            return header.lineCount();
        }
        TableBody table = spaced ? null : body;
        if (table != null && inBody(spot) && (table.isLoneCell(spot) || isRadioAlone(index))) {
            return row(spot);
        }
        if (table != null && document.pages() == 0 && follows(index) && table.isRowInOneCell(spot.text())) {
            table.addRowInOneCell(spot, outline.current());
            lastOfBody = spot;
            return 1;
        }
        if (spot.in(Part.Kind.HEADING) && spot.part().level() < Part.UNNUMBERED && !rowsFollow(index)) {
            body = null;
        }
        notes.line(spot, rowsFollow(index), leadsIn(index));
        return 1;
    }

    /** Whether the line is a radio's name and empty cells, with no rows under it. It is then a row that lacks its figures. */
    private boolean isRadioAlone(int index) {
        Line line = spots.get(index).line();
        String text = line.text();
        boolean cells = document.transparent()
                && line.cells().size() > 1
                && line.looks().spanned().isEmpty();
        boolean name = cells && text.length() < 25 && Subject.of(text).hasTechnology() && PlainWords.isTitle(text);
        return name && !rowsFollow(index) && ahead(index).noneMatch(i -> HeaderRows.at(spots, i) != null);
    }

    private int several(int index) {
        PlacedLine spot = spots.get(index);
        boolean goesOn = body != null && spot.width() == body.texts.size() && spot.values() > 0 && follows(index);
        boolean under = !spaced && (goesOn || inBody(spot));
        if (under && startsTableOfWords(index)) {

            body = null;
        }
        if (body != null && under && !notes.isStatement(spot, body, follows(index))) {
            return row(spot);
        }
        SidewaysTable turned = SidewaysTable.at(spots, index);
        if (turned != null) {
            outline.table();
            gathered.listings.add(turned.listing(outline.current()));
            turned.readInPart().forEach(line -> gathered.unread(line, outline.current()));
            notes.sawRow();
            body = null;
            return turned.lines().size();
        }
        if (spot.values() > 1
                && !TableBody.isLabel(spot.texts().get(0))
                && spot.texts().stream().noneMatch(Labels::namesQuantity)) {
            open(Collections.nCopies(spot.width(), ""), spot, false);
            return row(spot);
        }
        notes.line(spot, rowsFollow(index), leadsIn(index));
        return 1;
    }

    /** Whether a line with no figure stands after a blank one, over another line that is no row. */
    private boolean startsTableOfWords(int index) {
        PlacedLine spot = spots.get(index);
        boolean words = !spot.in(Part.Kind.TABLE)
                && spot.values() == 0
                && !spot.texts().get(0).contains(":");
        PlacedLine next = words && opensBlock(index) ? spots.get(index + 1) : null;
        boolean over = next != null && next.texts().size() > 1 && next.values() < 2;
        return over && ahead(index).noneMatch(i -> isRow(spots.get(i)));
    }

    /** Whether a blank line stands above this one, and none below it. */
    private boolean opensBlock(int index) {
        IntUnaryOperator gap = i -> spots.get(i + 1).number() - spots.get(i).number();
        return index > 0 && index + 1 < spots.size() && gap.applyAsInt(index - 1) > 1 && gap.applyAsInt(index) == 1;
    }

    /** Whether nothing but a page's margins, or one caption, lies between the table and this line. */
    private boolean follows(int index) {
        int captions = 0;
        for (int above = index - 1; above >= 0 && captions < 2; above--) {
            PlacedLine line = spots.get(above);
            if (line.equals(lastOfBody) || line.columns().size() != 1) {
                return line.equals(lastOfBody);
            }
            captions += line.in(Part.Kind.MARGIN) ? 0 : 1;
        }
        return false;
    }

    /** Whether more rows of the open table come before any other header. */
    private boolean rowsFollow(int index) {
        for (int i = index + 1; body != null && i < Math.min(spots.size(), index + LOOK_AHEAD); i++) {
            PlacedLine spot = spots.get(i);
            if (isRow(spot)) {
                return true;
            }
            if (spot.columns().size() > 2 || (spaced && SpacedTable.at(spots, i) != null)) {
                return inBody(spot) && spot.values() > 0 && !notes.isStatement(spot, body, true);
            }
        }
        return false;
    }

    /** Whether a blank line stands above this one, and a header right below it. */
    private boolean leadsIn(int index) {
        boolean opens = opensBlock(index) && spots.get(index).samePart(spots.get(index + 1));
        return opens && document.transparent() && HeaderRows.at(spots, index + 1) != null;
    }

    private IntStream ahead(int index) {
        return IntStream.range(index + 1, Math.min(spots.size(), index + LOOK_AHEAD));
    }

    private void open(List<String> texts, PlacedLine spot, boolean bySpaces) {
        boolean same = body != null && texts.equals(body.texts) && !body.headless();
        if (same && !notes.anySinceRow() && outline.inTable()) {
            gathered.aside(spot.place(), "a repeated header");
        } else {
            outline.table();
            body = new TableBody(texts, spot.place(), outline.current());
            gathered.listings.add(body.listing);
            foundHeader |= body.listing.has(Meaning.POWER);
        }
        spaced = bySpaces;
        lastOfBody = spot;
        notes.sawRow();
    }

    private int row(PlacedLine spot) {
        TableBody open = requireNonNull(body);
        if (!open.listing.section().holds(outline.current())) {
            outline.returnTo(open.listing.section());
        }
        if (spaced) {
            SpacedTable.add(open.listing, spot, outline.current());
        } else {
            open.add(spot, outline.current(), gathered);
        }
        lastOfBody = spot;
        notes.sawRow();
        if (++rows > Device.MOST_ROWS) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        return 1;
    }
}
