package standoff.chart;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;

/**
 * The colours and type of a chart, since style sheets do not reach it.
 *
 * @param print whether lines must differ by their dashes too, for paper
 */
public record Palette(
        Color background,
        Color text,
        Color muted,
        Color grid,
        Color shade,
        Color accent,
        Color fail,
        Color warning,
        Font font,
        boolean print) {
    /** Where the window's typeface is on the class path; add {@code Regular.otf} or {@code Bold.otf}. */
    public static final String TYPEFACE = "/com/formdev/flatlaf/fonts/inter/Inter-";

    private static final float[][] DASHES = {
        {}, {7, 4}, {2, 3}, {9, 3, 2, 3}, {4, 4}, {12, 4}, {9, 3, 2, 3, 2, 3}, {2, 6}
    };
    private static final Font INTER = load();
    private static final double WIDEST_NAME = 260;

    public static Palette light() {
        return of(false, 0xFFFFFF, 0x1F2328, 0x59636E, 0xE4E8EC, 0xF3F5F8, 0x0969DA, 0xCF222E, 0x9A6700);
    }

    public static Palette dark() {
        return of(false, 0x0D1117, 0xE6EDF3, 0x9AA4AF, 0x262C36, 0x171D26, 0x2F81F7, 0xF85149, 0xD29922);
    }

    public static Palette paper() {
        return of(true, 0xFFFFFF, 0x000000, 0x333333, 0xDDDDDD, 0xF2F2F2, 0x0A4A9A, 0xB3141F, 0x7A5200);
    }

    private static Palette of(boolean print, int... rgb) {
        List<Color> c = Arrays.stream(rgb).mapToObj(Color::new).toList();
        return new Palette(
                c.get(0),
                c.get(1),
                c.get(2),
                c.get(3),
                c.get(4),
                c.get(5),
                c.get(6),
                c.get(7),
                INTER.deriveFont(12f),
                print);
    }

    private static Font load() {
        try (InputStream in = requireNonNull(Palette.class.getResourceAsStream(TYPEFACE + "Regular.otf"))) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            // Loading needs a temporary file; without room for one, charts are drawn in the system's type.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 12);
        }
    }

    /** The font for a text: the system's where ours lacks one of its characters. */
    Font fontFor(String label) {
        return font.canDisplayUpTo(label) < 0
                ? font
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
    }

    double width(String label) {
        return fontFor(label)
                .getStringBounds(label, new FontRenderContext(null, true, true))
                .getWidth();
    }

    /** The name, unless it is too long for a legend on paper. The other must then say which is meant. */
    String whole(String name, String other) {
        return print && width(name) > WIDEST_NAME ? other : name;
    }

    Palette sized(float points) {
        return new Palette(background, text, muted, grid, shade, accent, fail, warning, font.deriveFont(points), print);
    }

    Color radio(int radioNumber) {
        return new Color(RadioColours.rgb(radioNumber));
    }

    /** Neutral for a pass, so that only trouble draws the eye. */
    Color of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> fail;
            case NEEDS_EVALUATION -> warning;
            case PASS, INCOMPLETE -> muted;
        };
    }

    /** As on the cards. */
    Color ofVerdict(ShownVerdict verdict) {
        return !verdict.passes()
                ? of(verdict.calculated())
                : new Color(background.getRed() < 128 ? 0x3FB950 : 0x1A7F37);
    }

    /** Solid for pattern 0, and another dash for each further one. */
    static Stroke stroke(float width, int pattern) {
        float[] dash = DASHES[pattern % DASHES.length];
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dash.length == 0 ? null : dash, 0);
    }

    Color faint(Color colour, double strength) {
        IntBinaryOperator mix = (own, back) -> (int) Math.round(back + (own - back) * strength);
        return new Color(
                mix.applyAsInt(colour.getRed(), background.getRed()),
                mix.applyAsInt(colour.getGreen(), background.getGreen()),
                mix.applyAsInt(colour.getBlue(), background.getBlue()));
    }
}
