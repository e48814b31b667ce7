package standoff.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import standoff.files.ResultsCsv;
import standoff.project.Column;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Notation;

/** Settles what each column holds, from its header, its neighbours and its cells. Powers are {@link PowerRoles}' job. */
final class ColumnRoles {
    /** A bare frequency this high can only be in MHz: in GHz it would be past every limit table. */
    private static final double SURELY_MHZ = 300;

    /** The distances at which emissions are usually measured. Taken for a separation, one would pass almost anything. */
    private static final Set<Double> TEST_SITES_CM = Set.of(100.0, 300.0, 1000.0, 3000.0);

    private final Roles roles;
    private final Block block;

    private ColumnRoles(Roles roles) {
        this.roles = roles;
        this.block = roles.block;
    }

    static Roles of(Block block, Choices choices) {
        Roles roles = new Roles(block, choices);
        ColumnRoles columns = new ColumnRoles(roles);
        columns.printed();
        columns.frequency();
        columns.labels();
        columns.gain();
        columns.duty();
        roles.chooseOne(roles.open(Meaning.LOSS), Meaning.LOSS);
        PowerRoles.settle(roles);
        columns.distance();
        return roles;
    }

    private void printed() {
        for (int column : roles.where(
                c -> !roles.settled(c) && ResultsCsv.isResult(roles.header(c).text()))) {
            if (roles.header(column).says("evaluated|share|exemption|device")) {
                roles.set(column, Meaning.IGNORE);
            }
        }
        List<Integer> densities = roles.open(Meaning.PRINTED_DENSITY);
        for (int column : densities) {
            // Beside a power density, a column called MPE is the maximum permissible exposure: the limit.
            boolean limit = roles.header(column).says("mpe")
                    && !roles.header(column).says("density|result|calc*|value")
                    && !block.has(Meaning.PRINTED_LIMIT)
                    && densities.stream().anyMatch(other -> roles.header(other).says("density|pd|s"));
            roles.set(column, limit ? Meaning.PRINTED_LIMIT : Meaning.PRINTED_DENSITY);
        }
        for (Meaning kind : List.of(Meaning.PRINTED_LIMIT, Meaning.PRINTED_RATIO, Meaning.PRINTED_MARGIN)) {
            roles.open(kind).forEach(column -> roles.set(column, kind));
        }
        roles.open(Meaning.PRINTED_VERDICT).stream()
                .filter(column -> block.values(column).noneMatch(Numerals::isValue))
                .forEach(column -> roles.set(column, Meaning.PRINTED_VERDICT));
    }

    private void frequency() {
        List<Integer> candidates = roles.open(Meaning.FREQUENCY);
        if (candidates.size() > 1) {
            candidates = preferring(candidates, column -> block.values(column).anyMatch(Numerals::isValue));
            candidates = preferring(
                    candidates, column -> !roles.header(column).unit().isEmpty());
        }
        List<Integer> highs = candidates.stream()
                .filter(column -> roles.header(column).says("f?high*|upper|f?max*|stop|end|to"))
                .toList();
        List<Integer> lows = candidates.stream()
                .filter(column -> roles.header(column).says("f?low*|f?min*|start|from") && !highs.contains(column))
                .toList();
        if (highs.size() == 1
                && (lows.size() == 1 || !roles.used(Meaning.FREQUENCY).isEmpty())) {
            roles.set(highs.get(0), Meaning.HIGH_FREQUENCY);
            candidates = lows;
        }
        roles.chooseOne(candidates, Meaning.FREQUENCY);
        for (int column : roles.where(c -> roles.use(c).meaning().units().contains("MHz") && roles.lacksUnit(c))) {
            double highest = block.values(column)
                    .filter(Numerals::isBare)
                    .mapToDouble(Numerals::roughly)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            if (highest >= SURELY_MHZ && highest <= 100_000) {
                roles.set(column, roles.use(column).meaning(), "MHz");
            } else {
                roles.askUnit(column, "MHz", "GHz", "kHz", "Hz");
            }
        }
        roles.open(Meaning.FREQUENCY).stream()
                .filter(column -> roles.header(column).says("band")
                        && roles.header(column).unit().isEmpty())
                .forEach(column -> roles.set(column, Meaning.MODE));
    }

    private void labels() {
        List<Integer> radios = roles.open(Meaning.RADIO);
        List<Integer> named = roles.used(Meaning.RADIO).isEmpty()
                ? preferring(radios, column -> roles.header(column).words().equals("radio"))
                : List.of();
        radios.forEach(column -> roles.set(column, named.contains(column) ? Meaning.RADIO : Meaning.MODE));
        roles.open(Meaning.MODE).forEach(column -> roles.set(column, Meaning.MODE));
        for (Meaning kind : List.of(Meaning.CHAINS, Meaning.TIER, Meaning.REFLECTION, Meaning.EXTREMITY)) {
            roles.chooseOne(roles.open(kind), kind);
        }
    }

    private void gain() {
        List<Integer> gains = roles.open(Meaning.GAIN);
        List<Integer> inputs = preferring(
                gains,
                column -> !roles.header(column).unit().equals("numeric")
                        && block.values(column).findAny().isPresent());
        inputs = preferring(inputs, column -> roles.header(column).inDecibels());
        inputs = preferring(inputs, column -> roles.header(column).says("directional|total|combined"));
        if (inputs.size() == 2 && differBy(inputs.get(0), inputs.get(1), Gain.DIPOLE_DBI)) {
            inputs = preferring(inputs, column -> !roles.header(column).unit().equals("dBd"));
        }
        roles.chooseOne(inputs, Meaning.GAIN);
        for (int input : roles.used(Meaning.GAIN)) {
            List<Integer> twins = roles.open(Meaning.GAIN).stream()
                    .filter(column -> !roles.header(column)
                            .unit()
                            .equals(roles.header(input).unit()))
                    .toList();
            twins.forEach(column -> roles.set(
                    column,
                    Meaning.PRINTED_GAIN,
                    roles.header(column).unit().isEmpty()
                            ? "numeric"
                            : roles.header(column).unit()));
            // A numeric gain is above 0, and two columns of gain are not both numeric.
            boolean surelyDbi = roles.header(input).unit().equals("dB")
                    || !twins.isEmpty()
                    || Arrays.stream(roles.sample(input)).anyMatch(gain -> gain <= 0);
            if (roles.lacksUnit(input) && surelyDbi) {
                roles.set(input, Meaning.GAIN, "dBi");
            } else if (roles.lacksUnit(input)) {
                roles.askUnit(input, "dBi", "dBd", "numeric");
            }
        }
    }

    private boolean differBy(int one, int other, double db) {
        return Math.abs(Math.abs(roles.sample(one)[0] - roles.sample(other)[0]) - db) < 0.06;
    }

    private void duty() {
        List<Integer> duties = roles.open(Meaning.DUTY).stream()
                .filter(column -> !roles.header(column).inDecibels())
                .toList();
        roles.chooseOne(preferring(duties, column -> roles.header(column).unit().equals("%")), Meaning.DUTY);
        for (int column : roles.used(Meaning.DUTY)) {
            if (!roles.use(column).unit().isEmpty() || block.values(column).anyMatch(text -> text.contains("%"))) {
                continue;
            }
            if (block.values(column)
                    .anyMatch(text -> Numerals.isBare(text) && !text.contains("/") && Numerals.roughly(text) <= 1)) {
                roles.ask(
                        block.name(column)
                                + " has values of 1 or less and no % sign. Is 0.25 a quarter of the time, or 0.25 %?",
                        true,
                        List.of(
                                roles.option("A quarter", column, new ColumnUse(Meaning.DUTY, Duty.FACTOR)),
                                roles.option("0.25 %", column, new ColumnUse(Meaning.DUTY, "%"))));
            }
        }
    }

    private void distance() {
        boolean fieldStrength = roles.used(Meaning.POWER).stream()
                .anyMatch(column -> roles.use(column).unit().startsWith("dBµV/m"));
        for (int column : roles.open(Meaning.DISTANCE)) {
            Header header = roles.header(column);
            if (fieldStrength && header.says("measur*|test*|field") && !header.says("separation")) {
                roles.set(column, Meaning.FIELD_DISTANCE);
            } else if (header.says("safe*|complian*|calc*|required|reached|limit|keep.?out|boundary|result")
                    || (header.says("mpe") && !header.says("eval*"))) {
                roles.set(column, Meaning.PRINTED_DISTANCE);
            }
        }
        List<Integer> candidates = roles.open(Meaning.DISTANCE);
        List<Integer> others = candidates.stream()
                .filter(column -> !roles.header(column).says("min*"))
                .toList();
        boolean statedElsewhere =
                !others.isEmpty() || !roles.used(Meaning.DISTANCE).isEmpty();
        candidates.stream()
                .filter(column -> !others.contains(column))
                .forEach(column -> minimum(column, statedElsewhere));
        roles.chooseOne(roles.open(Meaning.DISTANCE), Meaning.DISTANCE);
        for (int column : roles.where(c -> roles.use(c).meaning().units().contains("cm") && roles.lacksUnit(c))) {
            roles.askUnit(column, "cm", "mm", "m");
        }
        for (int column : roles.used(Meaning.DISTANCE)) {
            Notation notation = roles.use(column).notation(DecimalMark.UNKNOWN);
            boolean likeATestSite = block.values(column)
                    .limit(200)
                    .allMatch(text -> Column.DISTANCE.read(text, notation).values().stream()
                            .allMatch(cell -> cell.value() instanceof Distance distance
                                    && TEST_SITES_CM.contains(distance.toCm())));
            if ((fieldStrength || roles.header(column).says("measur*|test*"))
                    && !roles.chosen(column)
                    && block.values(column).findAny().isPresent()
                    && likeATestSite) {
                roles.ask(
                        "Is " + block.name(column) + " where emissions were measured, or the separation from people?",
                        true,
                        List.of(
                                roles.option(
                                        "Where it was measured", column, new ColumnUse(Meaning.FIELD_DISTANCE, "")),
                                roles.option("The separation", column, new ColumnUse(Meaning.DISTANCE, ""))));
            }
        }
    }

    /** A "minimum distance" is an input in some reports and a result in others. */
    private void minimum(int column, boolean statedElsewhere) {
        boolean inHeader =
                block.headers().stream().anyMatch(header -> header.kind().printed() && header.at() != null);
        boolean densityPrinted = !roles.used(Meaning.PRINTED_DENSITY).isEmpty()
                || !roles.used(Meaning.PRINTED_RATIO).isEmpty();
        boolean usual = roles.header(column).unit().equals("mm")
                || Arrays.stream(roles.sample(column)).allMatch(d -> d == 20 || d == 0.2);
        if (statedElsewhere || (inHeader && !usual)) {
            roles.set(column, Meaning.PRINTED_DISTANCE);
        } else if (!densityPrinted && !usual) {
            roles.set(column, Meaning.PRINTED_DISTANCE);
            roles.ask(
                    "Is " + block.name(column)
                            + " the separation to evaluate at, or a result: where the limit is reached?",
                    false,
                    List.of(
                            roles.option("The separation", column, new ColumnUse(Meaning.DISTANCE, "")),
                            roles.option("A result", column, new ColumnUse(Meaning.PRINTED_DISTANCE, ""))));
        }
    }

    /** Those that pass the test, or all of them if none does. */
    static List<Integer> preferring(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> preferred = columns.stream().filter(test).toList();
        return preferred.isEmpty() ? columns : preferred;
    }
}
