package standoff.rules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.DeviceClass;
import standoff.project.Market;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.units.FrequencyRange;
import standoff.units.ReportUnits;

/** One regulator's limits, exemptions and way of adding transmitters. List a new one in {@link RuleSets}. */
public interface RuleSet {
    /** The name in files and on the command line. */
    String id();

    String name();

    /** Whose rules they are. Rule sets of one regulator go into one filing. */
    default String regulator() {
        return name().split(" ", 2)[0];
    }

    /** The market whose rows it judges; null if it judges every row. */
    @Nullable
    Market market();

    /** The document and edition that hold the limits. */
    String citation();

    Signs signs();

    /** What the regulation asks for, with its clauses. */
    String requirement();

    /** The clause on transmitters that operate together. */
    String sumClause();

    ReportUnits units();

    LimitTable limits(Tier tier);

    /** If not, {@link #limits} gives the general tier's for both. */
    default boolean knowsOccupationalLevels() {
        return true;
    }

    /** What all its results rest on, if that has not been checked against the regulator's document. */
    default @Nullable String unchecked() {
        return null;
    }

    MeasuredLimits measuredLimits();

    List<Exemption> exemptions();

    /** Those of the edition before, which serve only to audit a report that cites it; none if they are not kept. */
    default List<Exemption> withdrawnExemptions() {
        return List.of();
    }

    /** The share that an exemption gives a row which power density does not decide, or null if it gives none. */
    @Nullable
    Share share(Exposure exposure, ExemptionResult result);

    /** Whether power density can decide at this distance, given that the table has a limit for the range. */
    default boolean densityDecidesAt(Exposure exposure) {
        return !exposure.portable();
    }

    /** Whether the verdict at this frequency and distance rests on a radiated power, and so on the antenna's gain. */
    default boolean usesGain(Exposure exposure) {
        return true;
    }

    /** The exemption under which a medical implant can pass; null if none can. */
    default @Nullable Exemption implantExemption() {
        return FixedExemption.FCC_1MW;
    }

    /** Whether that rests on this rule set's own document. */
    default boolean implantsChecked() {
        return false;
    }

    /** The exemption that passes a portable device even where its power density is over the limit; null if there is none. */
    default @Nullable Exemption overridesDensity() {
        return null;
    }

    /** How many times the limit the density may be before duty. */
    default double peakOverLimit() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether its reports hold the electric field to a limit, so that it is shown beside the density. */
    default boolean comparesField() {
        return false;
    }

    /** The id of the other procedure that the same regulator accepts, if it has one. */
    default @Nullable String otherProcedure() {
        return null;
    }

    /** The regulator's cap on this row's radiated power; null if Standoff has none. */
    default ServiceCaps.@Nullable Entry serviceCap(Row row, DeviceClass deviceClass) {
        return null;
    }

    /** Why no calculation can pass this range, or null if one can. */
    default @Nullable String beyondCalculation(FrequencyRange range) {
        return null;
    }

    /** Whether a sum that holds an exemption's share takes its power-density shares against the general tier. */
    default boolean mixedSumsUseGeneralTier() {
        return false;
    }

    /** The conducted power, all transmitters together, under which a combination passes; 0 if there is none. */
    default double totalPowerExemptionMw() {
        return 0;
    }

    /** The clause behind the shares of exempt rows, if it has not been checked against the regulator's document. */
    default @Nullable String uncheckedShare(Share share) {
        return null;
    }

    /** How the statement in the device's manual names these limits, by language; English first. */
    Map<Locale, String> statementNames();
}
