package standoff.reading.source.pdf;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import standoff.reading.document.Box;

/** What is drawn on a page, reduced to the glyphs that can be seen and the rules among them. */
final class PageMarks {
    private static final double THICKEST_RULE = 2.6;
    private static final int MOST_MARKS = 60_000;

    private record Drawn(String text, Point2D origin, int turns, Rectangle2D box, double size, boolean bold) {}

    /**
     * The page, turned so that its text is upright.
     *
     * @param sideways text that runs up or down, as a narrow column's header may
     * @param unseen text that is struck out or painted over
     */
    record Upright(
            List<Glyph> glyphs,
            List<Glyph> sideways,
            List<Glyph> unseen,
            List<RuledLine> rules,
            double top,
            double height) {}

    private final int page;
    private final Rectangle2D paper;
    private final List<Drawn> drawn = new ArrayList<>();
    private final List<Drawn> covered = new ArrayList<>();
    private final List<Rectangle2D> lines = new ArrayList<>();
    private final List<Rectangle2D> diagonals = new ArrayList<>();
    private final List<Rectangle2D> squares = new ArrayList<>();
    private final List<Rectangle2D> backgrounds = new ArrayList<>();
    private double largestPicture;

    PageMarks(int page, Rectangle2D paper) {
        this.page = page;
        this.paper = paper;
    }

    static Rectangle2D bounds(List<Point2D> points) {
        Rectangle2D bounds =
                new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
        points.forEach(bounds::add);
        return bounds;
    }

    void glyph(String text, Point2D origin, int turns, Rectangle2D box, double size, boolean bold, boolean white) {
        boolean seen =
                holdsCentre(paper, box) && (!white || backgrounds.stream().anyMatch(area -> holdsCentre(area, box)));
        if (seen && drawn.size() < MOST_MARKS) {
            drawn.add(new Drawn(text, origin, turns, box, size, bold));
        }
    }

    private static boolean holdsCentre(Rectangle2D area, Rectangle2D of) {
        return area.contains(of.getCenterX(), of.getCenterY());
    }

    boolean overfull() {
        return drawn.size() >= MOST_MARKS;
    }

    void picture(Rectangle2D area) {
        background(area);
        largestPicture = Math.max(largestPicture, area.getWidth() * area.getHeight());
    }

    /** The share of the page that its largest picture covers. */
    double pictured() {
        return largestPicture / (paper.getWidth() * paper.getHeight());
    }

    void shaded() {
        background(paper);
    }

    private void background(Rectangle2D area) {
        if (backgrounds.size() < 2_000) {
            backgrounds.add(area);
        }
    }

    void stroke(List<Point2D> points) {
        Rectangle2D area = bounds(points);
        double side = area.getWidth();
        if (points.size() >= 5 && side > 5 && side < 13 && Math.abs(side - area.getHeight()) < 1) {
            squares.add(area);
            return;
        }
        for (int i = 1; i < points.size() && lines.size() + diagonals.size() < MOST_MARKS; i++) {
            Rectangle2D extent = bounds(points.subList(i - 1, i + 1));
            (Math.min(extent.getWidth(), extent.getHeight()) < 1 ? lines : diagonals).add(extent);
        }
    }

    void fill(Rectangle2D area, double lightness, boolean opaque) {
        if (area.getWidth() < 0 || area.getHeight() < 0) {
            return;
        }
        if (Math.min(area.getWidth(), area.getHeight()) > THICKEST_RULE) {
            if (lightness < 0.95) {
                background(area);
            }
            if (opaque) {
                drawn.removeIf(glyph -> paintsOver(area, glyph) && covered.add(glyph));
            }
        } else if (lightness < 0.95 && lines.size() < MOST_MARKS) {
            lines.add(area);
        }
    }

    private static boolean paintsOver(Rectangle2D area, Drawn glyph) {
        Rectangle2D box = glyph.box;
        return area.contains(box.getCenterX() - box.getWidth() / 4, box.getCenterY() - box.getHeight() / 4)
                && area.contains(box.getCenterX() + box.getWidth() / 4, box.getCenterY() + box.getHeight() / 4);
    }

    Upright upright() {
        int[] counts = new int[4];
        drawn.forEach(glyph -> counts[glyph.turns]++);
        int turns =
                IntStream.range(0, 4).boxed().max(comparingInt(i -> counts[i])).orElseThrow();
        AffineTransform turn = AffineTransform.getQuadrantRotateInstance(-turns);
        List<RuledLine> pieces =
                lines.stream().map(line -> RuledLine.along(turned(turn, line))).toList();
        List<RuledLine> rules = those(RuledLine.merged(pieces), rule -> rule.to() - rule.from() > 3);
        NavigableMap<Double, List<RuledLine>> level = pieces.stream()
                .filter(RuledLine::horizontal)
                .collect(groupingBy(RuledLine::at, TreeMap::new, Collectors.toList()));
        List<Glyph> glyphs = new ArrayList<>();
        List<Glyph> sideways = new ArrayList<>();
        List<Glyph> unseen =
                new ArrayList<>(covered.stream().map(each -> glyph(each, turn)).toList());
        for (Drawn each : drawn) {
            Glyph glyph = glyph(each, turn);
            (each.turns != turns ? sideways : struck(glyph, level) ? unseen : glyphs).add(glyph);
        }
        squares.stream().limit(500).forEach(square -> glyphs.add(checkBox(square, turn)));
        Rectangle2D sheet = turned(turn, paper);
        return new Upright(glyphs, sideways, unseen, rules, sheet.getMinY(), sheet.getHeight());
    }

    private static boolean struck(Glyph glyph, NavigableMap<Double, List<RuledLine>> level) {
        double top = glyph.baseline() - 0.45 * glyph.size();
        Predicate<RuledLine> across = rule -> rule.from() < glyph.middleX() && rule.to() > glyph.middleX();
        Collection<List<RuledLine>> through =
                level.subMap(top, glyph.baseline() - 0.17 * glyph.size()).values();
        return glyph.size() < 20
                && first(through, rules -> first(rules, across).isPresent()).isPresent();
    }

    private Glyph glyph(Drawn glyph, AffineTransform turn) {
        Rectangle2D area = turned(turn, glyph.box);
        double baseline = turn.transform(glyph.origin, null).getY();
        Box box = box(page, glyph.box);
        return new Glyph(glyph.text, area.getMinX(), area.getMaxX(), baseline, glyph.size, glyph.bold, box);
    }

    static Rectangle2D turned(AffineTransform turn, Shape shape) {
        return (turn.isIdentity() ? shape : turn.createTransformedShape(shape)).getBounds2D();
    }

    /** Word draws a form's check box as a square, with a cross in it if it is ticked. */
    private Glyph checkBox(Rectangle2D square, AffineTransform turn) {
        Predicate<Rectangle2D> ticks = mark -> mark.getWidth() < 15 && holdsCentre(square, mark);
        boolean ticked = diagonals.stream().anyMatch(line -> holdsCentre(square, line))
                || backgrounds.stream().anyMatch(ticks)
                || drawn.stream().anyMatch(each -> !each.text.isBlank() && ticks.test(each.box));
        Rectangle2D area = turned(turn, square);
        Box box = box(page, square);
        return new Glyph(
                ticked ? "☒" : "☐", area.getMinX(), area.getMaxX(), area.getMaxY() - 1, area.getHeight(), false, box);
    }

    static Box box(int page, Rectangle2D area) {
        return new Box(
                page, (float) area.getMinX(), (float) area.getMinY(), (float) area.getMaxX(), (float) area.getMaxY());
    }
}
