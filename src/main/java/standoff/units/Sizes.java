package standoff.units;

import java.util.function.DoubleFunction;

/** Distances and powers in the unit that suits their size: 5 mm, 1.2 m and 79.8 kW. */
public final class Sizes {
    private Sizes() {}

    /** To the nearest of three significant figures, as on an axis. */
    public static String distance(double cm) {
        return distance(cm, value -> Figures.brief(value, 3));
    }

    /** Rounded up, as a distance to keep is: to a millimetre, and from a metre on to three significant figures. */
    public static String distanceUp(double cm) {
        return distance(
                cm,
                value -> Figures.up(value, cm < 2 || value >= 100 ? 0 : cm < 100 || value >= 10 ? 1 : 2)
                        .replaceAll("(\\.\\d*?)0+$", "$1")
                        .replaceAll("\\.$", ""));
    }

    private static String distance(double cm, DoubleFunction<String> figure) {
        if (!Double.isFinite(cm)) {
            return Figures.NONE;
        }
        if (cm < 2) {
            return figure.apply(10 * cm) + " mm";
        }
        return cm < 100
                ? figure.apply(cm) + " cm"
                : cm < 1e5 ? figure.apply(cm / 100) + " m" : figure.apply(cm / 1e5) + " km";
    }

    /** To three significant figures. */
    public static String power(double mw) {
        return mw >= 1e6
                ? Figures.withUnit(Figures.brief(mw / 1e6, 3), "kW")
                : mw >= 1000 ? Figures.brief(mw / 1000, 3) + " W" : Figures.withUnit(Figures.brief(mw, 3), "mW");
    }
}
