package standoff.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Headline;
import standoff.assessment.Reach;
import standoff.assessment.RuleSetResult;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.assessment.Zone;
import standoff.project.Tier;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.units.Sizes;

/** How close people may come: a sentence, the scene, a ruler, and under it a lane for each rule set with its boundaries. */
final class ZonePlot extends Plot implements Plotted {
    private static final List<Tier> TIERS = List.of(Tier.GENERAL, Tier.OCCUPATIONAL);
    private static final double COLUMN = 78;
    private static final double RULER = 24;
    private static final double LEAST_SCENE = 44;
    private static final double HEAD_CM = 31;

    private final Zone zone;
    private final Palette palette;
    private final Viewport viewport;
    private final List<RuleSetResult> results;
    private final List<Consumer<Pen>> texts = new ArrayList<>();
    private Rectangle2D whole = new Rectangle2D.Double();
    private Rectangle2D area = new Rectangle2D.Double(0, 0, 1, 1);
    private Room room = new Room();
    private double rightCm;
    private double handleWidth;

    ZonePlot(Zone zone, Palette palette, @Nullable Viewport held) {
        this.zone = zone;
        this.palette = palette;
        this.results = zone.assessment().ruleSets();
        double farthest = DoubleStream.concat(
                        DoubleStream.of(Exposure.MOBILE_CM, zone.personCm()),
                        IntStream.range(0, results.size())
                                .boxed()
                                .flatMapToDouble(i -> TIERS.stream().mapToDouble(tier -> zone.boundaryCm(i, tier))))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        this.viewport = held != null ? held : new Viewport(0, 1.4 * farthest + Silhouettes.DEPTH, 0, 1);
        this.rightCm = viewport.right();
    }

    @Override
    public void draw(
            Graphics2D graphics, Rectangle2D bounds, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        Pen pen = new Pen(graphics, palette);

        whole = bounds;
        room = new Room();
        texts.clear();
        double top = heading(pen) + 22;
        double lane = Math.max(Room.HEIGHT + 1, Math.min(24, (bounds.getMaxY() - top - RULER) * 0.4 / results.size()));
        double ruler = Math.max(top, bounds.getMaxY() - 4 - lane * results.size() - RULER);
        double names = Math.min(
                0.22 * bounds.getWidth(),
                results.stream()
                        .mapToDouble(each -> pen.width(Headline.title(each.ruleSet())))
                        .max()
                        .orElse(0));
        double left = bounds.getX() + Math.max(60, names) + 20;
        area = new Rectangle2D.Double(
                left,
                top,
                Math.max(1, bounds.getMaxX() - left - 2 * COLUMN - 12),
                ruler + RULER + lane * results.size() - top);
        // Far enough out for a head, or the dish, to fit the scene.
        double tallestCm = zone.dish().map(dish -> 1.7 * dish.diameterCm()).orElse(HEAD_CM);
        double sceneWidth = bounds.getMaxX() - left - 8;
        rightCm = Math.max(
                viewport.right() * area.getWidth() / (area.getWidth() + COLUMN / 2),
                area.getWidth() * tallestCm / Math.max(120, ruler - top));
        handleWidth = 0;
        if (ruler - top >= LEAST_SCENE) {
            ZoneScene scene =
                    new ZoneScene(this, zone, pen, new Rectangle2D.Double(left, top, sceneWidth, ruler - top));
            scene.draw();
            handleWidth = scene.personWidth();
        }
        for (int i = 0; i < results.size(); i++) {
            lane(pen, i, new Rectangle2D.Double(left, ruler + RULER + i * lane, area.getWidth(), lane - 3));
        }
        ruler(pen, ruler, left + sceneWidth);
        person(pen, ruler, lane);
        texts.forEach(text -> text.accept(pen));
    }

    /** Gives where it ends. */
    private double heading(Pen pen) {
        double width = whole.getWidth() - 16;
        Pen large = Stream.of(19f, 16f, 14f)
                .map(size -> new Pen(pen.graphics(), palette.sized(size)))
                .filter(each -> each.width(zone.advice()) < width)
                .findFirst()
                .orElse(pen);
        large.fitted(zone.advice(), width).write(whole.getX() + 8, whole.getY() + 14, palette.text());
        String note = zone.note(row -> ChartInput.radio(zone.assessment(), row, palette));
        if (!note.isEmpty()) {
            pen.fitted(note, width).write(whole.getX() + 8, whole.getY() + 35, palette.muted());
        }
        return whole.getY() + (note.isEmpty() ? 30 : 46);
    }

    private void lane(Pen pen, int index, Rectangle2D lane) {
        Reach reach = zone.reach(index, zone.tier());
        fill(pen, lane, 0, Exposure.MOBILE_CM, inner(reach, results.get(index).verdict()));
        reach.stretches().forEach(stretch -> fill(pen, lane, stretch.fromCm(), stretch.toCm(), stretch.verdict()));
        RuleSet rules = results.get(index).ruleSet();
        double width = lane.getX() - whole.getX() - 18;
        write(
                pen.firstNarrowerThan(width, Headline.title(rules))
                        .orElseGet(() -> pen.fitted(rules.name(), width).text()),
                whole.getX() + 8,
                lane.getCenterY(),
                palette.text());
        for (Tier tier : TIERS) {
            double cm = zone.boundaryCm(index, tier);
            if (cm > 0 && cm <= rightCm) {
                post(pen, pixelX(cm), lane.getCenterY(), lane.getHeight() / 2, tier);
            }
            write(
                    zone.boundary(index, tier),
                    column(tier),
                    lane.getCenterY(),
                    tier == zone.tier() ? palette.text() : palette.muted());
        }
    }

    private void fill(Pen pen, Rectangle2D lane, double fromCm, double toCm, Verdict verdict) {
        double right = pixelX(Math.min(rightCm, toCm));
        if (fromCm < rightCm) {
            pen.fill(
                    new Rectangle2D.Double(pixelX(fromCm), lane.getY(), right - pixelX(fromCm), lane.getHeight()),
                    tint(verdict));
        }
    }

    /** A boundary's mark: a bar for the public, and a ring for workers. */
    private void post(Pen pen, double x, double y, double half, Tier tier) {
        if (tier == Tier.GENERAL) {
            pen.fill(new Rectangle2D.Double(x - 1.5, y - half, 3, 2 * half), palette.text());
        } else {
            pen.outline(new Ellipse2D.Double(x - 3.5, y - 3.5, 7, 7), palette.text(), Palette.stroke(1.6f, 0));
        }
    }

    private double column(Tier tier) {
        return area.getMaxX() + 12 + TIERS.indexOf(tier) * COLUMN;
    }

    private void ruler(Pen pen, double y, double end) {
        pen.line(area.getX(), y, end, y, palette.muted(), Palette.stroke(1, 0));
        write(
                pen.firstNarrowerThan(area.getX() - whole.getX() - 18, "Boundaries")
                        .orElse(""),
                whole.getX() + 8,
                y + 14,
                palette.muted());
        for (Tier tier : TIERS) {
            post(pen, column(tier) + 3, y + 14, 6, tier);
            write(tier == Tier.GENERAL ? "Public" : "Workers", column(tier) + 11, y + 14, palette.muted());
        }
        double line = pixelX(Exposure.MOBILE_CM);
        pen.line(line, y + RULER - 2, line, area.getMaxY(), palette.muted(), Palette.stroke(1.2f, 4));
        if (line - area.getX() > 24) {
            tick(pen, Exposure.MOBILE_CM, y, palette.text());
        }
        double step = PlainLogAxis.roundUp(rightCm * 62 / area.getWidth());
        for (int i = 0; i * step / 10 <= rightCm; i++) {
            double cm = i * step / 10;
            pen.line(pixelX(cm), y, pixelX(cm), y + 3, palette.muted(), Palette.stroke(0.7f, 0));
            if (i % 10 == 0) {
                tick(pen, cm, y, palette.muted());
            }
        }
    }

    private void tick(Pen pen, double cm, double y, Color colour) {
        String text = cm == 0 ? "0" : Sizes.distance(cm);
        pen.line(pixelX(cm), y, pixelX(cm), y + 7, colour, Palette.stroke(1, 0));
        if (pixelX(cm) + pen.width(text) / 2 < area.getMaxX() + 4) {
            write(text, pixelX(cm) - pen.width(text) / 2, y + 14, colour);
        }
    }

    /** The person's distance, and on each lane the verdict that the card gives. */
    private void person(Pen pen, double ruler, double lane) {
        boolean placed = zone.personCm() >= 0;
        double x = placed ? Math.min(area.getMaxX(), pixelX(zone.personCm())) : area.getX() + 8;
        if (placed) {
            String text = palette.print() || !zone.movable() ? where() : "‹ " + where() + " ›";
            double width = pen.width(text) + 20;
            pen.line(x, area.getY() - 4, x, ruler + 6, palette.accent(), Palette.stroke(1.5f, 0));
            pen.fill(new RoundRectangle2D.Double(x - width / 2, area.getY() - 20, width, 17, 17, 17), palette.accent());
            write(text, x - width / 2 + 10, area.getY() - 11.5, Color.WHITE);
        }
        for (int i = 0; i < results.size(); i++) {
            ShownVerdict verdict = zone.assessment().shown(results.get(i).verdict());
            double y = ruler + RULER + i * lane + (lane - 3) / 2;
            pen.badge(
                    x,
                    y,
                    Math.min(7, lane / 2 - 1.5),
                    verdict,
                    Headline.passesOverCap(zone.assessment(), results.get(i))
                            ? palette.warning()
                            : palette.ofVerdict(verdict));
            String word = Headline.word(zone.assessment(), results.get(i));
            int index = i;
            double posts = TIERS.stream()
                    .mapToDouble(tier -> zone.boundaryCm(index, tier))
                    .map(this::pixelX)
                    .filter(at -> at > x && at < x + pen.width(word) + 22)
                    .max()
                    .orElse(x);
            double after = Math.max(x + 14, posts + 10);
            double width = pen.width(word);
            boolean before = (posts > x && x - 14 - width > area.getX()) || after + width > area.getMaxX();
            label(word, before ? x - 14 - width : after, y, palette.text());
        }
    }

    private String where() {
        return "Person at " + Sizes.distance(zone.personCm()) + (zone.tooClose() ? ": too close" : "");
    }

    /** Text that is drawn over every shape, unless other text has taken its place. */
    void write(String text, double x, double y, Color colour) {
        if (free(text, x, y)) {
            texts.add(pen -> pen.text(text, x, y, colour));
        }
    }

    /** As {@link #write}, on a patch of background. */
    void label(String text, double x, double y, Color colour) {
        if (free(text, x, y)) {
            texts.add(pen -> pen.label(text, x, y, colour));
        }
    }

    private boolean free(String text, double x, double y) {
        return room.find(whole, palette.width(text), y, 0, x).isPresent();
    }

    /** What the first 20 cm are shown as: never as a pass, and never as worse than the verdict of a person who is there. */
    Verdict inner(Reach reach, Verdict here) {
        Verdict verdict = zone.close() ? here : reach.stretches().get(0).verdict();
        return verdict == Verdict.PASS ? Verdict.INCOMPLETE : verdict;
    }

    Color tint(Verdict verdict) {
        ShownVerdict shown = zone.assessment().shown(verdict);
        return palette.faint(
                palette.ofVerdict(shown), shown.passesAsRead() ? 0.07 : verdict == Verdict.PASS ? 0.17 : 0.28);
    }

    @Override
    public List<String> labels() {
        List<String> labels = new ArrayList<>(List.of(zone.advice(), zone.note()));
        if (zone.personCm() >= 0) {
            labels.add(where());
        }
        zone.dish().ifPresent(dish -> labels.add(ZoneScene.FEED));
        for (int i = 0; i < results.size(); i++) {
            labels.add(Headline.title(results.get(i).ruleSet()) + ": "
                    + Headline.word(zone.assessment(), results.get(i)) + "; public "
                    + zone.boundary(i, Tier.GENERAL) + ", workers " + zone.boundary(i, Tier.OCCUPATIONAL));
        }
        return labels.stream().filter(label -> !label.isEmpty()).toList();
    }

    @Override
    public String getPlotType() {
        return "Zone";
    }

    @Override
    public Palette palette() {
        return palette;
    }

    @Override
    public Viewport viewport() {
        return viewport;
    }

    @Override
    public Rectangle2D area() {
        return area;
    }

    @Override
    public double pixelX(double cm) {
        return area.getX() + area.getWidth() * cm / rightCm;
    }

    @Override
    public double valueX(double pixel) {
        return rightCm * (pixel - area.getX()) / area.getWidth();
    }

    @Override
    public double valueY(double pixel) {
        return 0;
    }

    @Override
    public boolean inRows() {
        return true;
    }

    @Override
    public double handleWidth() {
        return handleWidth;
    }
}
