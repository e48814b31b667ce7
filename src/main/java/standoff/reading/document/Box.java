package standoff.reading.document;

/** A rectangle on a page as it is shown, in points from its top left corner. Pages are counted from 1. */
public record Box(int page, float left, float top, float right, float bottom) {
    public Box union(Box other) {
        float x = Math.min(left, other.left);
        float y = Math.min(top, other.top);
        return new Box(page, x, y, Math.max(right, other.right), Math.max(bottom, other.bottom));
    }

    /** With a little to spare, for a pointer. */
    boolean holds(int onPage, double x, double y) {
        return page == onPage && x >= left - 1.5 && x <= right + 1.5 && y >= top - 2 && y <= bottom + 2;
    }

    /** Whether the two are on one line of one page. */
    boolean beside(Box other) {
        return page == other.page && top < other.bottom - 1 && other.top < bottom - 1 && other.left >= left;
    }
}
