package standoff.audit;

import standoff.project.Keys;
import standoff.reading.facts.results.PrintedNumber;

/** The mistake that reproduces a printed figure. */
public enum Cause {
    LOG_FOR_LINEAR("10·log of the dBm figure was taken as mW"),
    GAIN_AS_NUMBER("the dBi figure was used as the numeric gain"),
    GAIN_20LOG("the gain was converted with 10^(G/20), not 10^(G/10)"),
    GAIN_OMITTED("the antenna gain is listed but was not applied"),
    TOLERANCE_OMITTED("the tune-up tolerance is listed but was not applied"),
    DUTY_OMITTED("the duty is listed but was not applied"),
    ERP_AS_EIRP("the 2.15 dB between ERP and EIRP was left out"),
    DISTANCE_NOT_SQUARED("it was divided by R, not by R²"),
    POWER_OF_TEN("it is out by a power of ten, as when units are mixed"),
    WRONG_LIMIT("the limit is not the one that applies"),
    CARRIED_OVER("it follows from a wrong figure that comes before it"),
    UNEXPLAINED("no common mistake reproduces it"),
    LOWER_POWER_COMPARED("the lesser of the conducted and the radiated power was compared"),
    NOT_WORST_CASE("the modes that are summed are not the worst"),
    INCONSISTENT("the document contradicts itself");

    private final String explanation;

    Cause(String explanation) {
        this.explanation = explanation;
    }

    /** Why a line of arithmetic is wrong. {@code follows} says that the numbers in it do give its result. */
    static Cause ofArithmetic(boolean follows, PrintedNumber result, double right) {
        return follows ? CARRIED_OVER : result.offByPowerOfTen(right) ? POWER_OF_TEN : UNEXPLAINED;
    }

    public String code() {
        return Keys.of(this);
    }

    public String explanation() {
        return explanation;
    }
}
