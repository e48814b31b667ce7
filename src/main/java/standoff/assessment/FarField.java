package standoff.assessment;

/** S = F·EIRP/(4πR²) (OET Bulletin 65); 1 mW/cm² is 10 W/m². */
public record FarField(double reflection) implements Calculation {
    @Override
    public double densityWm2(double eirpMw, double distanceCm) {
        return distanceCm > 0 ? 10 * reflection * eirpMw / (4 * Math.PI * distanceCm * distanceCm) : Double.NaN;
    }

    @Override
    public double distanceCm(double eirpMw, double densityWm2) {
        return Math.sqrt(densityWm2(eirpMw, 1) / densityWm2);
    }
}
