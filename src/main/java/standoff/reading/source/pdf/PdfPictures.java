package standoff.reading.source.pdf;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import standoff.reading.source.DocumentBuilder;
import standoff.reading.source.Unreadable;

/** Gathers what a PDF's pages show that is not text, and names all of it but logos and letterheads. */
final class PdfPictures {
    private static final int MOST_PIECES = 20_000;

    /** A few letters have this many curves, and a rounded frame has fewer. */
    private static final int FEWEST_CURVES = 40;

    /** The share of a page from which a picture lies behind all of it. */
    private static final double WHOLE_PAGE = 0.85;

    /**
     * Something on a page.
     *
     * @param amount a picture's bytes or a drawing's curves, which tell it from another in the same place
     */
    private record Piece(Unreadable kind, int page, Rectangle2D area, long amount) {
        List<Object> likeness() {
            return List.of(kind, amount, Math.round(area.getWidth()), Math.round(area.getHeight()));
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private int page;
    private Rectangle2D paper = new Rectangle2D.Double();

    void startPage(int number, Rectangle2D size) {
        page = number;
        paper = size;
    }

    /** A printer driver cuts a picture into strips or tiles, which are put together again. */
    void picture(Rectangle2D area, long bytes) {
        Rectangle2D seen = area.createIntersection(paper);
        boolean whole = seen.getWidth() * seen.getHeight() > WHOLE_PAGE * paper.getWidth() * paper.getHeight();
        add(whole ? Unreadable.BACKGROUND : Unreadable.PICTURE, seen, bytes, whole ? -1 : 1, 1);
    }

    /** Text that was turned into outlines comes a letter or a word at a time, across a table's columns. */
    void curves(Rectangle2D area, int count) {
        add(Unreadable.DRAWING, area.createIntersection(paper), count, paper.getWidth(), 15);
    }

    void annotation(Rectangle2D area, long likeness) {
        add(Unreadable.ANNOTATION, area.createIntersection(paper), likeness, -1, -1);
    }

    /** Joins the piece to the one before if they are within these gaps, in points; a negative gap keeps it apart. */
    private void add(Unreadable kind, Rectangle2D area, long amount, double across, double down) {
        if (area.getWidth() < 0 || area.getHeight() < 0) {
            return;
        }
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null
                && last.page == page
                && last.kind == kind
                && across >= 0
                && Math.max(area.getMinX() - last.area.getMaxX(), last.area.getMinX() - area.getMaxX()) <= across
                && Math.max(area.getMinY() - last.area.getMaxY(), last.area.getMinY() - area.getMaxY()) <= down) {
            pieces.set(pieces.size() - 1, new Piece(kind, page, last.area.createUnion(area), last.amount + amount));
        } else if (pieces.size() < MOST_PIECES) {
            pieces.add(new Piece(kind, page, area, amount));
        }
    }

    /** Says that this page has no text, so that its picture is all there is. */
    void scanned() {
        pieces.removeIf(piece -> piece.page == page && piece.kind != Unreadable.ANNOTATION);
        pieces.add(new Piece(Unreadable.SCAN, page, paper, page));
    }

    /** What comes again is named once, and not at all if every page but a cover has it. */
    void addTo(DocumentBuilder document) {
        for (List<Piece> same : pieces.stream()
                .filter(PdfPictures::matters)
                .collect(groupingBy(Piece::likeness, LinkedHashMap::new, toList()))
                .values()) {
            Piece first = same.get(0);
            if (same.stream().map(Piece::page).distinct().count() < Math.max(2, page - 1)) {
                document.unread(first.kind, "page " + first.page, PageMarks.box(first.page, first.area));
            }
        }
    }

    private static boolean matters(Piece piece) {
        return switch (piece.kind) {
            case ANNOTATION -> true;
            case DRAWING ->
                piece.amount >= FEWEST_CURVES && !Unreadable.isLogo(piece.area.getWidth(), piece.area.getWidth());
            default -> !Unreadable.isLogo(piece.area.getWidth(), piece.area.getHeight());
        };
    }
}
