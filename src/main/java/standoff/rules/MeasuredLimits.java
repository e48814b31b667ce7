package standoff.rules;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Tier;
import standoff.units.FrequencyRange;

/**
 * What a regulator holds a measured SAR or field to.
 *
 * @param bodyGrams the mass over which the SAR of the head and body is averaged; that of an extremity is 10 g
 * @param sarUnchecked the clause behind the SAR limits, if it has not been checked against the regulator's document
 * @param fields E and H in both tiers, where the table of limits gives none
 * @param fieldsUnchecked as {@code sarUnchecked}, for {@code fields}
 */
public record MeasuredLimits(
        double sarFromMhz,
        double bodyWkg,
        int bodyGrams,
        String sarClause,
        @Nullable String sarUnchecked,
        List<LimitTable.Line> fields,
        @Nullable String fieldsUnchecked) {
    public static final double SAR_UP_TO_MHZ = 6000;

    private static final double EXTREMITY_WKG = 4;
    private static final double OCCUPATIONAL = 5;

    /** ICNIRP's: 2 W/kg over 10 g. */
    static MeasuredLimits overTenGrams(String source, boolean fieldsChecked, LimitTable.Line... fields) {
        return new MeasuredLimits(
                0.1,
                2,
                10,
                source,
                source + " (the SAR limits)",
                List.of(fields),
                fieldsChecked ? null : source + " (the limits on E and H)");
    }

    public double sarWkg(Tier tier, boolean extremity) {
        return (extremity ? EXTREMITY_WKG : bodyWkg) * (tier == Tier.OCCUPATIONAL ? OCCUPATIONAL : 1);
    }

    /** The strictest of the table's and these, in V/m or A/m; NaN unless they cover the range. */
    public double field(LimitTable table, FrequencyRange range, boolean magnetic) {
        return LimitTable.curve(
                        Stream.concat(table.lines().stream(), fields.stream()).toList(),
                        magnetic ? LimitTable.Line::magnetic : LimitTable.Line::electric)
                .lowest(range);
    }

    /** The clause behind a field's limit over this range, if it has not been checked. */
    public @Nullable String uncheckedField(LimitTable table, FrequencyRange range) {
        return fields.stream().anyMatch(line -> line.span().touches(range))
                ? fieldsUnchecked
                : table.unchecked().isEmpty() ? null : table.title() + " (the limits on E and H)";
    }
}
