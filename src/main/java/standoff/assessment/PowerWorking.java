package standoff.assessment;

import static java.util.stream.Collectors.joining;
import static standoff.rules.Step.n;

import java.util.ArrayList;
import java.util.List;
import standoff.project.Row;
import standoff.rules.Step;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.PowerUnit;

/** The steps from a row's cells to its conducted power and EIRP. */
final class PowerWorking {
    private final Emission emission;
    private final Row row;
    private final List<Step> steps = new ArrayList<>();

    private PowerWorking(Emission emission) {
        this.emission = emission;
        this.row = emission.row();
    }

    static List<Step> steps(Emission emission) {
        if (emission.row().target() == null) {
            return List.of(new Step("Power", "", "", "None is given, so the row rests on its measurement alone.", ""));
        }
        PowerWorking working = new PowerWorking(emission);
        double dbm = working.tuneUp();
        working.gain();
        if (emission.governing().radiated()) {
            working.fromRadiated(dbm);
        } else {
            working.fromConducted(dbm);
        }
        working.add(
                "ERP",
                "ERP = EIRP / 10^(2.15 / 10)",
                n(emission.exposure().eirpMw()) + " / " + n(Decibels.toFactor(Gain.DIPOLE_DBI)),
                n(emission.exposure().erpMw()) + " mW");
        return working.steps;
    }

    private void add(String title, String formula, String numbers, String result) {
        steps.add(new Step(title, formula, numbers, result, ""));
    }

    /** The stated power with its tolerance, in dBm and in the form that it was stated in. */
    private double tuneUp() {
        Power power = emission.governing();
        Distance measuredAt = power.measuredAt();
        String dbm = n(power.toDbm()) + " dBm";
        if (measuredAt != null) {
            add(
                    "EIRP from field strength",
                    "E + 20·log d − " + Power.FIELD_TO_EIRP_DB,
                    n(power.value()) + " + 20 × log " + n(measuredAt.toCm() / 100) + " − " + Power.FIELD_TO_EIRP_DB,
                    dbm);
        } else if (power.unit().linear()) {
            add("Power in dBm", "10·log(power in mW)", "10 × log " + n(power.toMilliwatts()), dbm);
        } else if (power.unit() == PowerUnit.DBW) {
            add("Power in dBm", "dBW + 30", n(power.value()) + " + 30", dbm);
        }
        String title = power.radiated() ? "Tune-up " + power.form() : "Tune-up power";
        if (emission.measuredGoverns()) {
            add(title, "measured power, being above target + tolerance", "", dbm);
            return power.toDbm();
        }
        double tuneUp = power.toDbm() + row.toleranceDb();
        add(
                title,
                (row.power() == null ? "measured" : "target") + " + tolerance",
                n(power.toDbm()) + " + " + n(row.toleranceDb()),
                n(tuneUp) + " dBm");
        return tuneUp;
    }

    private void gain() {
        Gain gain = row.gain();
        if (gain == null) {
            return;
        }
        String result = n(row.gainDbi()) + " dBi";
        if (gain.chains().size() > 1) {
            String divisor = row.correlated() ? "20" : "10";
            String square = row.correlated() ? "²" : "";
            String terms = gain.chainsDbi().stream()
                    .map(dbi -> "10^(" + n(dbi) + " / " + divisor + ")")
                    .collect(joining(" + "));
            steps.add(new Step(
                    "Gain of " + gain.chains().size() + (row.correlated() ? " correlated" : " uncorrelated")
                            + " chains",
                    "G = 10·log[(Σ 10^(Gi / " + divisor + "))" + square + " / N]",
                    "10 × log[(" + terms + ")" + square + " / " + gain.chains().size() + "]",
                    result,
                    "KDB 662911"));
        } else if (gain.unit() == Gain.Unit.DBD) {
            add("Gain", "G = dBd + 2.15", n(gain.chains().get(0)) + " + 2.15", result);
        } else if (gain.unit() == Gain.Unit.NUMERIC) {
            add(
                    "Gain",
                    "G = 10·log(numeric gain)",
                    "10 × log " + n(gain.chains().get(0)),
                    result);
        }
    }

    private void fromConducted(double dbm) {
        String power = n(emission.exposure().powerMw());
        add(
                "Time-averaged power",
                "P = 10^(tune-up / 10) × duty",
                "10^(" + n(dbm) + " / 10) × " + n(row.dutyFactor()),
                power + " mW");
        add(
                "EIRP",
                "EIRP = P × " + antennaFormula(),
                power + " × " + antennaNumbers(),
                n(emission.exposure().eirpMw()) + " mW"
                        + (emission.exposure().eirpMw() < 1e6
                                ? ""
                                : " = " + n(emission.exposure().eirpMw() / 1e6) + " kW"));
    }

    private void fromRadiated(double dbm) {
        boolean erp = emission.governing().form() == PowerForm.ERP;
        String eirp = n(emission.exposure().eirpMw());
        add(
                "EIRP, which already holds gain and loss",
                "EIRP = 10^(" + (erp ? "(tune-up + 2.15)" : "tune-up") + " / 10) × duty",
                "10^(" + (erp ? "(" + n(dbm) + " + 2.15)" : n(dbm)) + " / 10) × " + n(row.dutyFactor()),
                eirp + " mW");
        if (row.gain() == null) {
            add("Conducted power", "", "", "P is not known without the antenna gain.");
        } else {
            add(
                    "Conducted power",
                    "P = EIRP / " + antennaFormula(),
                    eirp + " / " + antennaNumbers(),
                    n(emission.exposure().powerMw()) + " mW");
        }
    }

    private String antennaFormula() {
        return row.lossDb() == 0 ? "10^(G / 10)" : "10^((G − loss) / 10)";
    }

    private String antennaNumbers() {
        return "10^(" + (row.lossDb() == 0 ? n(row.gainDbi()) : "(" + n(row.gainDbi()) + " − " + n(row.lossDb()) + ")")
                + " / 10)";
    }
}
