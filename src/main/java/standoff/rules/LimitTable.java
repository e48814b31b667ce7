package standoff.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A regulator's limits for one tier: E in V/m, H in A/m, S in the rule set's unit, and averaging time in minutes. */
public final class LimitTable {
    /** The averaging time of a limit that holds at every instant. */
    static final String INSTANTANEOUS = "0";

    /** One row of the table. A null entry is one that the regulation leaves empty. */
    public record Line(
            Span span,
            @Nullable Formula electric,
            @Nullable Formula magnetic,
            @Nullable Formula density,
            @Nullable Formula minutes) {
        public boolean instantaneous() {
            return minutes != null && minutes.at(1) == 0;
        }
    }

    private final String title;
    private final String remark;
    private final List<Line> lines;
    private final Curve electric;
    private final Curve magnetic;
    private final Curve density;

    private final String unchecked;

    LimitTable(String title, String remark, Line... lines) {
        this(title, remark, "", lines);
    }

    LimitTable(String title, String remark, String unchecked, Line... lines) {
        this.unchecked = unchecked;
        this.title = title;
        this.remark = remark;
        this.lines = List.of(lines);
        this.electric = curve(this.lines, Line::electric);
        this.magnetic = curve(this.lines, Line::magnetic);
        this.density = curve(this.lines, Line::density);
    }

    static Line line(double lowMhz, double highMhz, String e, String h, String s, String minutes) {
        return line(Span.from(lowMhz, highMhz), e, h, s, minutes);
    }

    static Line line(Span span, String e, String h, String s, String minutes) {
        return new Line(span, formula(e), formula(h), formula(s), formula(minutes));
    }

    private static @Nullable Formula formula(String text) {
        return text.isEmpty() ? null : new Formula(text);
    }

    static Curve curve(List<Line> lines, Function<Line, @Nullable Formula> column) {
        List<Curve.Piece> pieces = new ArrayList<>();
        for (Line line : lines) {
            Formula formula = column.apply(line);
            if (formula != null) {
                pieces.add(new Curve.Piece(line.span(), formula));
            }
        }
        return new Curve(List.copyOf(pieces));
    }

    /** The regulator's name for the tier. */
    public String title() {
        return title;
    }

    /** What a reader of the table should know, or empty. */
    public String remark() {
        return remark;
    }

    /** What in the table has not been checked against the regulator's document, as a sentence; or empty. */
    public String unchecked() {
        return unchecked;
    }

    public List<Line> lines() {
        return lines;
    }

    public Curve electric() {
        return electric;
    }

    public Curve magnetic() {
        return magnetic;
    }

    public Curve density() {
        return density;
    }
}
