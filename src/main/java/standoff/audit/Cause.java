package standoff.audit;

import standoff.reading.facts.results.PrintedNumber;

/** The mistake that reproduces a printed figure. */
public enum Cause {
    LOG_FOR_LINEAR("log-for-linear", "10·log of the dBm figure was taken as mW"),
    GAIN_AS_NUMBER("gain-as-number", "the dBi figure was used as the numeric gain"),
    GAIN_20LOG("gain-20log", "the gain was converted with 10^(G/20), not 10^(G/10)"),
    GAIN_OMITTED("gain-omitted", "the antenna gain is listed but was not applied"),
    TOLERANCE_OMITTED("tolerance-omitted", "the tune-up tolerance is listed but was not applied"),
    DUTY_OMITTED("duty-omitted", "the duty is listed but was not applied"),
    ERP_AS_EIRP("erp-as-eirp", "the 2.15 dB between ERP and EIRP was left out"),
    DISTANCE_NOT_SQUARED("distance-not-squared", "it was divided by R, not by R²"),
    POWER_OF_TEN("power-of-ten", "it is out by a power of ten, as when units are mixed"),
    WRONG_LIMIT("wrong-limit", "the limit is not the one that applies"),
    CARRIED_OVER("carried-over", "it follows from a wrong figure that comes before it"),
    UNEXPLAINED("unexplained", "no common mistake reproduces it"),
    LOWER_POWER_COMPARED("lower-power-compared", "the lesser of the conducted and the radiated power was compared"),
    NOT_WORST_CASE("not-worst-case", "the modes that are summed are not the worst"),
    INCONSISTENT("inconsistent", "the document contradicts itself");

    private final String code;
    private final String explanation;

    Cause(String code, String explanation) {
        this.code = code;
        this.explanation = explanation;
    }

    /** Why a line of arithmetic is wrong. {@code follows} says that the numbers in it do give its result. */
    static Cause ofArithmetic(boolean follows, PrintedNumber result, double right) {
        return follows ? CARRIED_OVER : result.offByPowerOfTen(right) ? POWER_OF_TEN : UNEXPLAINED;
    }

    public String code() {
        return code;
    }

    public String explanation() {
        return explanation;
    }
}
