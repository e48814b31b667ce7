package standoff.reading.source.pdf;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import standoff.reading.document.Box;
import standoff.reading.source.AlignedColumns.Span;
import standoff.reading.source.VisibleText;

/** Glyphs that share a baseline, with what is raised above it or lowered below it. */
record TextLine(List<Glyph> glyphs, double baseline, double size) {
    /** A gap of this many times the type's size is a space: some files hold no space characters. */
    private static final double SPACE = 0.16;

    /** And this one parts two cells. */
    static final double GUTTER = 0.95;

    /** The lines that these glyphs make, from the top. */
    static List<TextLine> of(List<Glyph> glyphs) {
        List<TextLine> levels = new ArrayList<>();
        List<Glyph> sorted = those(glyphs, glyph -> !isSpace(glyph));
        sorted.sort(comparingDouble(Glyph::baseline));
        for (int first = 0, end = 0; first < sorted.size(); first = end) {
            Glyph lead = sorted.get(first);
            while (end < sorted.size() && sorted.get(end).baseline() - lead.baseline() <= 0.15 * lead.size()) {
                end++;
            }
            List<Glyph> level = new ArrayList<>(sorted.subList(first, end));
            Glyph middle =
                    level.stream().sorted(comparingDouble(Glyph::size)).toList().get(level.size() / 2);
            levels.add(new TextLine(level, middle.baseline(), middle.size()));
        }
        // The fullest lines take in those that are only their exponents, or are set a little off.
        levels.sort(comparingDouble(level -> -level.size * level.size * Math.min(level.glyphs.size(), 3)));
        NavigableMap<Double, TextLine> lines = new TreeMap<>();
        for (TextLine level : levels) {
            lines.subMap(level.baseline - 30, level.baseline + 30).values().stream()
                    .filter(line -> line.takes(level))
                    .min(comparingDouble(line -> Math.abs(line.baseline - level.baseline)))
                    .ifPresentOrElse(line -> line.glyphs.addAll(level.glyphs), () -> lines.put(level.baseline, level));
        }
        for (Glyph space : glyphs) {
            Map.Entry<Double, TextLine> line = isSpace(space) ? lines.floorEntry(space.baseline() + 1) : null;
            if (line != null && space.baseline() - line.getKey() < 1) {
                line.getValue().glyphs.add(space);
            }
        }
        lines.values().forEach(line -> line.glyphs.sort(comparingDouble(Glyph::middleX)));
        return List.copyOf(lines.values());
    }

    private static boolean isSpace(Glyph glyph) {
        return Character.isSpaceChar(glyph.text().charAt(0)) || glyph.text().isBlank();
    }

    private boolean takes(TextLine other) {
        double rise = baseline - other.baseline;
        return Math.abs(rise) < 0.42 * Math.min(size, other.size)
                || (other.size < 0.85 * size && rise < 0.62 * size && rise > -0.35 * size);
    }

    boolean bold() {
        return glyphs.stream()
                .filter(glyph -> Character.isLetter(glyph.text().charAt(0)))
                .allMatch(Glyph::bold);
    }

    /** The line's text, in pieces wherever a gap is wider than so many times the type's size. */
    List<Span> spans(double gutter) {
        List<Span> spans = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        List<Box> ink = new ArrayList<>();
        Glyph last = null;
        double left = 0;
        boolean spaced = false;
        for (Glyph glyph : glyphs) {
            if (isSpace(glyph) || (last != null && overprints(glyph, last))) {
                spaced |= isSpace(glyph);
                continue;
            }
            double gap = last == null ? 0 : (glyph.left() - last.right()) / Math.max(glyph.size(), last.size());
            if (last != null && gap > gutter) {
                spans.add(ReadingOrder.of(text.toString(), left, last.right(), ink));
                text.setLength(0);
                ink.clear();
            } else if (gap > SPACE || (spaced && gap > 0.08)) {
                text.append(' ');
            }
            left = text.isEmpty() ? glyph.left() : left;
            boolean raised = glyph.size() < 0.88 * size && baseline - glyph.baseline() > 0.17 * size;
            text.append(raised ? VisibleText.raised(glyph.text(), text) : glyph.text());
            ink.addAll(Collections.nCopies(text.length() - ink.size(), glyph.box()));
            last = glyph;
            spaced = false;
        }
        spans.add(ReadingOrder.of(text.toString(), left, requireNonNull(last).right(), ink));
        return spans;
    }

    Span whole() {
        return spans(Double.POSITIVE_INFINITY).get(0);
    }

    /** Bold type is sometimes faked by printing twice. */
    private static boolean overprints(Glyph glyph, Glyph last) {
        return glyph.text().equals(last.text())
                && Math.abs(glyph.left() - last.left()) < 0.3 * (glyph.right() - glyph.left());
    }
}
