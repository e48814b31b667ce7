package standoff.reading.facts.columns;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import standoff.bands.Subject;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Listing;
import standoff.units.Decibels;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles what each column holds, from its header, its neighbours and its cells. Powers are {@link PowerRoles}' job. */
record ColumnRoles(Table table) {
    /** A bare frequency this high can only be in MHz: in GHz it would be past every limit table. */
    private static final double SURELY_MHZ = 300;

    private static final List<Meaning> KNOWN_BY_HEADER = concat(
            List.of(Meaning.CHAINS, Meaning.MARKETS, Meaning.PAIRS),
            EnumSet.range(Meaning.DIAMETER, Meaning.CONFIRMED));

    static void settle(Table table) {
        ColumnRoles roles = new ColumnRoles(table);
        roles.measurements();
        PrintedRoles.settle(table);
        UnknownColumns.settle(table);
        roles.frequency();
        roles.labels();
        roles.gain();
        roles.duty();
        table.chooseOne(table.open(Meaning.LOSS), Meaning.LOSS);
        PowerRoles.settle(table);
        AntennaRoles.settle(table);
        DistanceRoles.settle(table);
        for (ReadColumn column : table.where(each -> each.stated() && !each.chosen)) {
            // A duty or a loss that is stated away from the table may be in its powers already.
            if (column.meaning() == Meaning.DUTY || column.meaning() == Meaning.LOSS) {
                OpenPoint.slight(column, "does " + column + " apply to the table's powers?", "It applies")
                        .or("It is included already", Meaning.IGNORE);
            }
        }
    }

    /** A measurement decides its row, so no header is taken for one on a guess. */
    private void measurements() {
        boolean estimates = table.listing.section().titles().map(Texts::folded).anyMatch(Term.ESTIMATED::in);
        for (Meaning meaning : EnumSet.range(Meaning.SAR_1G, Meaning.MEASURED_H)) {
            Table.set(table.open(meaning), estimates ? Meaning.IGNORE : meaning);
        }
        for (ReadColumn column : table.open(Meaning.IGNORE)) {
            if (!estimates && column.header.mayBeMeasuredSar() && column.holdsFigures()) {
                column.setUnread(Meaning.IGNORE);
                String text = " hold the reported SAR, which is scaled to the tune-up power, and over which mass?";
                OpenPoint.missing(column, "does " + column + text)
                        .or("Reported, over 1 g", Meaning.SAR_1G)
                        .or("Reported, over 10 g", Meaning.SAR_10G)
                        .or("Something else", Meaning.IGNORE);
            }
        }
    }

    /** A range over two cells under one name, or over three with the dash in a cell of its own. */
    private void rangeAcrossCells(ReadColumn low) {
        for (ReadColumn next : those(table.own(), each -> each.index > low.index && each.index < low.index + 3)) {
            if (next.settled || !List.of("", low.header.text()).contains(next.header.text())) {
                return;
            }
            if (next.firstValues().anyMatch(Numerals::isValue) && next.firstNumber() > low.firstNumber()) {
                Table.set(table.columns.subList(low.index + 1, next.index), Meaning.IGNORE);
                next.set(Meaning.HIGH_FREQUENCY, low.unit());
                return;
            }
            if (!next.values().allMatch(cell -> Texts.normalise(cell).matches("~|to"))) {
                return;
            }
        }
    }

    private void frequency() {
        table.open(Meaning.FREQUENCY).stream().limit(1).forEach(this::rangeAcrossCells);
        if (table.open(Meaning.FREQUENCY).stream().anyMatch(ReadColumn::stated)) {
            // The table's own column holds only names.
            Table.set(those(table.open(Meaning.FREQUENCY), column -> !column.stated()), Meaning.MODE);
        }
        List<ReadColumn> all = table.open(Meaning.FREQUENCY);
        if (all.size() == 1 && !all.get(0).stated() && table.listing.holdsNames(all.get(0).index)) {
            Table.set(all, Meaning.MODE);
            return;
        }
        all = preferring(
                preferring(all, ReadColumn::holdsFigures),
                column -> !column.unit().isEmpty());
        List<ReadColumn> highs = those(all, column -> column.says(Term.HIGH_END));
        List<ReadColumn> lows = those(all, column -> column.says(Term.LOW_END) && !highs.contains(column));
        if (highs.size() == 1 && (lows.size() == 1 || table.uses(Meaning.FREQUENCY))) {
            Table.set(highs, Meaning.HIGH_FREQUENCY);
            all = lows;
        }
        all = preferring(all, column -> !column.says(Term.RECEIVED));
        // Beside the band's range, the frequency that the lab worked at.
        table.chooseOne(preferring(all, column -> !column.says("band|range")), Meaning.FREQUENCY);
        for (ReadColumn column : table.where(each -> each.meaning().units().contains("MHz") && each.lacksUnit())) {
            DoubleStream figures = column.values().filter(Numerals::isBare).mapToDouble(Numerals::roughly);
            double highest = figures.filter(Double::isFinite).max().orElse(0);
            if (highest >= SURELY_MHZ && highest <= 100_000) {
                column.set(column.meaning(), "MHz");
            }
            OpenPoint.unit(column, "MHz", "GHz", "kHz", "Hz");
        }
        for (ReadColumn band : those(table.open(Meaning.FREQUENCY), column -> column.says("band"))) {
            if (band.unit().isEmpty()
                    || (!table.uses(Meaning.MODE) && table.open(Meaning.MODE).isEmpty())) {
                band.set(Meaning.MODE);
            }
        }
    }

    private void labels() {
        List<ReadColumn> radios = table.open(Meaning.RADIO);
        List<ReadColumn> named =
                table.uses(Meaning.RADIO) ? List.of() : preferring(radios, column -> column.header.namesTransmitters());
        radios.forEach(column -> column.set(named.contains(column) ? Meaning.RADIO : Meaning.MODE));
        Table.set(table.open(Meaning.MODE), Meaning.MODE);
        KNOWN_BY_HEADER.forEach(kind -> table.chooseOne(table.open(kind), kind));
        for (ReadColumn cap : table.open(Meaning.CAP)) {
            String form = cap.header.form() == PowerForm.ERP ? " ERP" : "";
            cap.set(Meaning.CAP, (cap.unit().isEmpty() ? "dBm" : cap.unit()) + form);
        }
        // A lab's own column of that name may hold anything.
        Predicate<String> kind = cell -> cell.matches("(?is)radio|.*(?:imp|charg|wpt).*");
        table.chooseOne(
                those(table.open(Meaning.KIND), column -> column.values().anyMatch(kind)), Meaning.KIND);
        Table.set(table.open(Meaning.POWER_FORM), Meaning.POWER_FORM);
        Table.set(those(table.open(Meaning.IGNORE), this::givesForms), Meaning.POWER_FORM);
        for (ReadColumn column : table.open(Meaning.IGNORE)) {
            if (!table.uses(Meaning.RADIO) && namesRows(column)) {
                column.set(Meaning.MODE);
            }
        }
    }

    /** Whether a column says of each radiated power on its left that it is an ERP or an EIRP. */
    private boolean givesForms(ReadColumn column) {
        Header left = table.columns.get(Math.max(0, column.index - 1)).header;
        return left.kind() == Meaning.POWER && left.radiated() && column.holdsOnly(cell -> cell.matches("(?i)ei?rp"));
    }

    /** Whether a column with no known header says what its rows are: by its cells, or by being the first and of words. */
    private boolean namesRows(ReadColumn column) {
        List<String> cells = column.firstValues()
                .map(cell -> Listing.qualified(column.header, cell))
                .toList();
        if (!column.unit().isEmpty() || column.says(Term.REMARK) || cells.isEmpty()) {
            return false;
        }
        boolean first = !table.uses(Meaning.MODE) && (column.index == 0 || column.says(Term.WEAK_LABEL));
        boolean antennas = column.header.words().matches("ant(?:enna)?")
                && new HashSet<>(cells).size() > 1
                && cells.stream().allMatch(cell -> cell.matches("\\p{L}{1,12}"));
        boolean subjects = cells.stream()
                .anyMatch(cell -> cell.length() < 50 && !Subject.of(cell).isEmpty());
        return antennas || subjects || (first && cells.stream().noneMatch(Numerals::isValue));
    }

    private void gain() {
        List<ReadColumn> inputs =
                preferring(table.open(Meaning.GAIN), gain -> !gain.unit().equals("numeric") && gain.filled());
        inputs = preferring(inputs, gain -> gain.header.inDecibels());
        List<ReadColumn> whole = those(inputs, gain -> gain.says(Term.WHOLE_GAIN));
        if (!table.uses(Meaning.GAIN) && whole.size() == 1 && inputs.size() > 1) {
            // Of a directional gain and the antennas' own, the highest counts in each row.
            Table.set(inputs, Meaning.GAIN);
            OpenPoint.slight(whole.get(0), "does " + whole.get(0) + " hold where an antenna's own gain is higher?")
                    .or("The highest counts", inputs, ReadColumn::use)
                    .or("It holds", whole.get(0).use());
        }
        double apart =
                inputs.size() == 2 ? inputs.get(0).firstNumber() - inputs.get(1).firstNumber() : 0;
        if (Math.abs(Math.abs(apart) - Gain.DIPOLE_DBI) < Decibels.PRINTED_STEP) {
            inputs = preferring(inputs, gain -> !gain.unit().equals("dBd"));
        }
        table.chooseOne(inputs, Meaning.GAIN);
        for (ReadColumn input : table.used(Meaning.GAIN)) {
            List<ReadColumn> twins =
                    those(table.open(Meaning.GAIN), twin -> !twin.unit().equals(input.unit()));
            twins.forEach(twin -> twin.set(Meaning.PRINTED_GAIN, twin.unit().isEmpty() ? "numeric" : twin.unit()));
            // A numeric gain is above 0, and two columns of gain are not both numeric.
            boolean surelyDbi = input.unit().equals("dB")
                    || !twins.isEmpty()
                    || input.sample().anyMatch(gain -> gain <= 0)
                    || input.values().map(Numerals::roughly).allMatch(table.around.gainsInDbi()::contains);
            if (surelyDbi && input.lacksUnit()) {
                input.set(Meaning.GAIN, "dBi");
            }
            OpenPoint.unit(input, "dBi", "dBd", "numeric");
        }
    }

    private void duty() {
        List<ReadColumn> duties = those(table.open(Meaning.DUTY), duty -> !duty.header.inDecibels());
        table.chooseOne(preferring(duties, duty -> duty.unit().equals("%")), Meaning.DUTY);
        for (ReadColumn duty : table.used(Meaning.DUTY)) {
            if (duty.unitGiven || duty.values().noneMatch(Cells::isFraction)) {
                continue;
            }
            String text = duty + " has values of 1 or less and no % sign. Is 0.25 a quarter of the time, or 0.25 %?";
            if (duty.use().unit().isEmpty() && duty.values().noneMatch(cell -> cell.contains("%"))) {
                OpenPoint.missing(duty, text)
                        .or("A quarter", Meaning.DUTY, Duty.FACTOR)
                        .or("0.25 %", Meaning.DUTY, "%");
            } else {
                OpenPoint.slight(duty, text).or("0.25 %", Meaning.DUTY, "%").or("A quarter", Meaning.DUTY, Duty.FACTOR);
            }
        }
    }
}
