package standoff.reading.source.pdf;

import standoff.reading.document.Box;

/**
 * A character as it is drawn. Coordinates are in points, turned so that the page's text reads from left to right.
 *
 * @param box where it is on the page as shown
 */
record Glyph(String text, double left, double right, double baseline, double size, boolean bold, Box box) {
    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return baseline - 0.3 * size;
    }
}
