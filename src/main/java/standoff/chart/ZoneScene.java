package standoff.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import standoff.assessment.Aperture;
import standoff.assessment.Reach;
import standoff.assessment.Verdict;
import standoff.assessment.Zone;
import standoff.rules.Exposure;

/** The picture at the top of the zone: the device, the space around it by its verdict under every rule set, and the person. */
final class ZoneScene {
    static final String FEED = "Between feed and dish: presumed over the limit";

    /** A person who would be shorter than this is enlarged, and the picture says so. */
    private static final double LEAST_PERSON = 36;

    /** The beam between its half-power points, 1.2·λ/D wide, is this many diameters across where the far field starts. */
    private static final double BEAM_AT_FAR_FIELD = 0.72;

    private final ZonePlot plot;
    private final Zone zone;
    private final Pen pen;
    private final Palette palette;
    private final Rectangle2D frame;
    private final Reach reach;
    private final int enlarged;
    private final double figureScale;
    private final double axis;

    ZoneScene(ZonePlot plot, Zone zone, Pen pen, Rectangle2D frame) {
        this.plot = plot;
        this.zone = zone;
        this.pen = pen;
        this.palette = pen.palette();
        this.frame = frame;
        this.reach = zone.strictest(zone.tier());
        double scale = plot.pixelX(1) - plot.pixelX(0);
        double person = Silhouettes.ABOVE_NOSE + Silhouettes.BELOW_NOSE;
        double tallest = Math.max(person, zone.dish().map(Aperture::diameterCm).orElse(0.0));
        this.enlarged = person * scale >= LEAST_PERSON
                ? 1
                : (int) Math.max(1, PlainLogAxis.roundDown(0.42 * frame.getHeight() / (tallest * scale)));
        this.figureScale = scale * enlarged;
        this.axis = zone.dish().isPresent()
                ? frame.getCenterY()
                : Math.max(
                        frame.getMinY() + Math.max(0.3 * frame.getHeight(), Silhouettes.ABOVE_NOSE * figureScale + 8),
                        frame.getMaxY() - Silhouettes.BELOW_NOSE * figureScale);
    }

    double personWidth() {
        return Silhouettes.DEPTH * figureScale;
    }

    void draw() {
        List<Reach.Stretch> stretches = reach.stretches();
        for (int i = stretches.size() - 1; i >= 0; i--) {
            pen.fill(within(stretches.get(i).toCm()), plot.tint(stretches.get(i).verdict()));
        }
        Verdict inner = plot.inner(reach, zone.assessment().verdict());
        pen.fill(within(Exposure.MOBILE_CM), plot.tint(inner));
        if (zone.personCm() >= 0) {
            Area person = new Area(Silhouettes.person(plot.pixelX(zone.personCm()), axis, figureScale));
            person.intersect(new Area(frame));
            pen.fill(person, palette.faint(palette.text(), 0.42));
        }
        for (Reach.Stretch stretch : stretches) {
            if (stretch.toCm() < plot.valueX(frame.getMaxX())) {
                pen.outline(within(stretch.toCm()), palette.of(stretch.verdict()), Palette.stroke(1.5f, 0));
            }
        }
        pen.outline(within(Exposure.MOBILE_CM), palette.muted(), Palette.stroke(1, 4));
        zone.dish().ifPresentOrElse(this::dish, this::device);
        words(stretches, inner);
    }

    /** The space up to a distance: a sphere's, or that of a dish's beam. */
    private Shape within(double wantedCm) {
        double cm = Math.min(wantedCm, 3 * plot.valueX(frame.getMaxX()));
        double radius = plot.pixelX(cm) - frame.getX();
        Area space = new Area(zone.dish()
                .map(dish -> beam(dish, cm))
                .orElseGet(() -> new Ellipse2D.Double(frame.getX() - radius, axis - radius, 2 * radius, 2 * radius)));
        space.intersect(new Area(frame));
        return space;
    }

    private Shape beam(Aperture dish, double cm) {
        double widens = dish.farFieldStartCm() / BEAM_AT_FAR_FIELD;
        double half = dish.diameterCm() * figureScale / 2;
        double end = half * Math.max(1, cm / widens);
        Path2D beam = new Path2D.Double();
        beam.moveTo(frame.getX(), axis - half);
        beam.lineTo(plot.pixelX(Math.min(cm, widens)), axis - half);
        beam.lineTo(plot.pixelX(cm), axis - end);
        beam.lineTo(plot.pixelX(cm), axis + end);
        beam.lineTo(plot.pixelX(Math.min(cm, widens)), axis + half);
        beam.lineTo(frame.getX(), axis + half);
        beam.closePath();
        return beam;
    }

    private void device() {
        double x = frame.getX();
        double y = Math.min(axis, frame.getMaxY() - 14);
        pen.fill(new RoundRectangle2D.Double(x - 60, y - 14, 60, 28, 8, 8), palette.text());
        plot.write("Device", x - 30 - pen.width("Device") / 2, y, palette.background());
    }

    private void dish(Aperture dish) {
        double diameter = dish.diameterCm() * figureScale;
        pen.fill(Silhouettes.reflector(frame.getX(), axis, diameter), palette.text());
        pen.fill(Silhouettes.feedSpace(frame.getX(), axis, diameter), palette.fail());
        pen.line(
                frame.getX() + 2,
                frame.getMinY() + 17,
                frame.getX() + 2,
                axis - 0.4 * diameter,
                palette.fail(),
                Palette.stroke(1, 0));
        plot.label(FEED, frame.getX() - 20, frame.getMinY() + 9, palette.fail());
        double from = 0;
        for (double to : List.of(dish.nearFieldEndCm(), dish.farFieldStartCm(), Double.POSITIVE_INFINITY)) {
            double left = plot.pixelX(from);
            double right = Math.min(frame.getMaxX(), plot.pixelX(to));
            String name = (from == 0
                            ? Aperture.Region.NEAR_FIELD
                            : Double.isFinite(to) ? Aperture.Region.TRANSITION : Aperture.Region.FAR_FIELD)
                    .title();
            if (right - left > pen.width(name) + 10) {
                pen.line(left, frame.getMaxY() - 16, left, frame.getMaxY(), palette.muted(), Palette.stroke(1, 0));
                plot.write(name, left + 5, frame.getMaxY() - 9, palette.muted());
            }
            from = to;
        }
    }

    private void words(List<Reach.Stretch> stretches, Verdict inner) {
        double y = zone.dish().isPresent() ? axis : frame.getMaxY() - 12;
        for (Reach.Stretch stretch : stretches) {
            String text = switch (stretch.verdict()) {
                case FAIL -> "Too close";
                case NEEDS_EVALUATION -> "Needs a test";
                case PASS ->
                    zone.assessment().device().confirmed() ? "Within the limits" : "Within the limits, as read";
                case INCOMPLETE -> "No verdict";
            };
            double left = plot.pixelX(stretch.verdict() == inner ? 0 : stretch.fromCm());
            double right = Math.min(frame.getMaxX(), plot.pixelX(stretch.toCm()));
            Color colour = palette.ofVerdict(zone.assessment().shown(stretch.verdict()));
            if (right - left > pen.width(text) + 16) {
                plot.label(
                        text,
                        stretch.verdict() == Verdict.PASS
                                ? right - pen.width(text) - 8
                                : Math.max(left + 8, (left + right - pen.width(text)) / 2),
                        y,
                        colour);
            }
        }
        pen.firstNarrowerThan(
                        plot.pixelX(Exposure.MOBILE_CM) - frame.getX() - 10, "Under 20 cm: other rules", "Under 20 cm")
                .ifPresent(text -> plot.label(text, frame.getX() + 7, frame.getMinY() + 11, palette.muted()));
        if (enlarged > 1) {
            String text = "People drawn " + enlarged + " times too large";
            plot.label(
                    text,
                    frame.getMaxX() - pen.width(text) - 4,
                    frame.getMinY() + (zone.dish().isPresent() ? 25 : 11),
                    palette.muted());
        }
    }
}
