package standoff.assessment;

/** How a row's power density follows from its EIRP and the distance. Each is in proportion to the EIRP. */
public sealed interface Calculation extends Footing permits FarField, Aperture {
    /** F, which multiplies every density. */
    double reflection();

    /** In W/m²; NaN where there is none. */
    double densityWm2(double eirpMw, double distanceCm);

    /** From where on the density is at most this. */
    double distanceCm(double eirpMw, double densityWm2);
}
