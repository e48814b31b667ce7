package standoff.units;

import org.jspecify.annotations.Nullable;

/** The text of a power cell, which may bring the tune-up tolerance with it. */
public record PowerEntry(Power power, @Nullable Decibels tolerance) {
    /** Reads {@code 20}, {@code 250 mW}, {@code 13.5 ± 1}, {@code 2 W ERP} or {@code 96.7 dBµV/m @ 3 m}. */
    public static PowerEntry parse(String text, Notation notation) {
        return new Parser(new ValueScanner(text, notation.mark()), notation).entry();
    }

    private static final class Parser {
        private final ValueScanner scanner;
        private final Notation notation;
        private String unitWord = "";
        private @Nullable PowerForm form;
        private @Nullable Decibels tolerance;
        private @Nullable Distance measuredAt;
        private boolean toleranceInDb;

        Parser(ValueScanner scanner, Notation notation) {
            this.scanner = scanner;
            this.notation = notation;
        }

        PowerEntry entry() {
            double value = scanner.number();
            while (!scanner.atEnd()) {
                part();
            }
            PowerUnit unit = PowerUnit.of(notation.unitOr(unitWord, "dBm"));
            if (tolerance != null && unit.linear() && !toleranceInDb) {
                throw new BadValueException("give the tolerance in dB, as in 250 mW ± 1 dB");
            }
            if (unit != PowerUnit.DBUV_PER_M) {
                return new PowerEntry(
                        new Power(value, unit, form == null ? notation.form() : form, measuredAt), tolerance);
            }
            Distance distance = measuredAt == null ? notation.measuredAt() : measuredAt;
            return new PowerEntry(new Power(value, unit, PowerForm.EIRP, distance), tolerance);
        }

        private void part() {
            if (scanner.take("(", ")")) {
                return;
            }
            if (tolerance == null && Decibels.takePlusMinus(scanner)) {
                tolerance = new Decibels(scanner.number());
            } else if (tolerance == null && scanner.rest().startsWith("+")) {
                unevenTolerance();
            } else if (form == null && scanner.take("EIRP", "e.i.r.p.", "e.i.r.p")) {
                form = PowerForm.EIRP;
            } else if (form == null && scanner.take("ERP", "e.r.p.", "e.r.p")) {
                form = PowerForm.ERP;
            } else if (form == null && scanner.take("conducted")) {
                form = PowerForm.CONDUCTED;
            } else if (measuredAt == null && scanner.take("@", "at")) {
                measuredAt = Distance.of(scanner.number(), scanner.word());
            } else if (scanner.take("dBuV/m", "dB(uV/m)", "dB uV/m")) {
                unit("dBuV/m");
            } else {
                unit(scanner.word());
            }
        }

        /** As in 13.5 +1/-2, of which the upper side counts. */
        private void unevenTolerance() {
            tolerance = new Decibels(scanner.number());
            if (!scanner.take("/-", "/ -")) {
                throw new BadValueException("write a tolerance as ± 1 or +1/-2");
            }
            scanner.number();
        }

        private void unit(String word) {
            if (word.isEmpty()) {
                scanner.requireEnd();
            } else if (tolerance != null && word.equalsIgnoreCase("dB")) {
                toleranceInDb = true;
            } else if (unitWord.isEmpty() || unitWord.equalsIgnoreCase(word)) {
                unitWord = word;
            } else {
                throw new BadValueException(Texts.quoted(word) + " is not understood here");
            }
        }
    }
}
