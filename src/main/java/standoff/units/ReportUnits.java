package standoff.units;

/** The units in which a regulator expects densities and distances. */
public enum ReportUnits {
    MW_PER_CM2("mW/cm²", 10, "cm", 1),
    W_PER_M2("W/m²", 1, "m", 100);

    private final String densityUnit;
    private final double wm2;
    private final String distanceUnit;
    private final double cm;

    ReportUnits(String densityUnit, double wm2, String distanceUnit, double cm) {
        this.densityUnit = densityUnit;
        this.wm2 = wm2;
        this.distanceUnit = distanceUnit;
        this.cm = cm;
    }

    public String densityUnit() {
        return densityUnit;
    }

    public String distanceUnit() {
        return distanceUnit;
    }

    public String powerUnit() {
        return this == MW_PER_CM2 ? "mW" : "W";
    }

    public double density(double wattsPerSquareMetre) {
        return wattsPerSquareMetre / wm2;
    }

    public double toWm2(double density) {
        return density * wm2;
    }

    public double distance(double centimetres) {
        return centimetres / cm;
    }

    public double power(double milliwatts) {
        return this == MW_PER_CM2 ? milliwatts : milliwatts / 1000;
    }

    /** A distance in this unit, rounded up to a tenth of a millimetre. */
    public String distanceUp(double centimetres) {
        return Figures.up(distance(centimetres), this == MW_PER_CM2 ? 2 : 4);
    }
}
