package standoff.units;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The gain of one antenna, or of each of several chains, in the unit it was entered in. */
public record Gain(List<Double> chains, Unit unit) implements Value {
    /** The gain of a half-wave dipole, which separates dBd from dBi and ERP from EIRP. */
    public static final double DIPOLE_DBI = 2.15;

    private static final int MOST_CHAINS = 64;

    /** The units that a gain can be written in. */
    public enum Unit {
        DBI("dBi"),
        DBD("dBd"),
        NUMERIC("numeric");

        private final String symbol;

        Unit(String symbol) {
            this.symbol = symbol;
        }

        private static Unit of(String word) {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "dbi", "dbic", "db" -> DBI;
                case "dbd" -> DBD;
                case "numeric", "linear" -> NUMERIC;
                default -> throw ValueScanner.notAUnit(word, "gain");
            };
        }

        private double toDbi(double value) {
            return switch (this) {
                case DBI -> value;
                case DBD -> value + DIPOLE_DBI;
                case NUMERIC -> Decibels.ofFactor(value);
            };
        }
    }

    public Gain {
        chains = List.copyOf(chains);
        BadValueException.requireWithin(chains.size(), 1, MOST_CHAINS, "the limit is 64 antenna chains");
        for (double chain : chains) {
            BadValueException.requireWithin(unit.toDbi(chain), -60, 90, "the limit for a gain is -60 to +90 dBi");
        }
    }

    public static Gain ofDbi(double dbi) {
        return new Gain(List.of(dbi), Unit.DBI);
    }

    /** Reads {@code 3}, {@code 3 dBd}, {@code 2 / 5} or {@code 1.995(3dBi)}. */
    public static Gain parse(String text, Notation notation) {
        ValueScanner scanner = new ValueScanner(text, notation.mark());
        List<Double> chains = new ArrayList<>();
        String stated = "";
        do {
            chains.add(scanner.number());
            String word = scanner.word();
            if (!word.isEmpty() && !stated.isEmpty() && Unit.of(word) != Unit.of(stated)) {
                throw new BadValueException("give every chain in the same unit");
            }
            stated = word.isEmpty() ? stated : word;
        } while (scanner.take("/"));
        if (chains.size() == 1 && scanner.take("(")) {
            return writtenTwice(chains.get(0), stated, scanner);
        }
        scanner.requireEnd();
        return new Gain(chains, Unit.of(notation.unitOr(stated, "dBi")));
    }

    /** One gain as a number and in decibels: the decibel figure is the input. */
    private static Gain writtenTwice(double first, String firstWord, ValueScanner scanner) {
        double second = scanner.number();
        String secondWord = scanner.word();
        scanner.take(")");
        scanner.requireEnd();
        boolean firstInDb = !firstWord.isEmpty() && Unit.of(firstWord) != Unit.NUMERIC;
        boolean secondInDb = !secondWord.isEmpty() && Unit.of(secondWord) != Unit.NUMERIC;
        if (!firstInDb && !secondInDb) {
            throw new BadValueException("say which of the two figures is in dBi");
        }
        return new Gain(List.of(firstInDb ? first : second), Unit.of(firstInDb ? firstWord : secondWord));
    }

    public List<Double> chainsDbi() {
        return chains.stream().map(unit::toDbi).toList();
    }

    /** The directional gain for the total power of all chains (KDB 662911). */
    public double toDbi(boolean correlated) {
        if (chains.size() == 1) {
            return unit.toDbi(chains.get(0));
        }
        double sum = 0;
        for (double dbi : chainsDbi()) {
            sum += Decibels.toFactor(correlated ? dbi / 2 : dbi);
        }
        return Decibels.ofFactor((correlated ? sum * sum : sum) / chains.size());
    }

    /** This antenna with a directional gain of at most {@code dbi}; every chain moves by the same amount. */
    public Gain withDbi(double dbi, boolean correlated) {
        if (chains.size() == 1) {
            return ofDbi(dbi);
        }
        double shift = dbi - toDbi(correlated);
        return new Gain(
                chainsDbi().stream()
                        .map(g -> Math.max(-60, Math.min(90, Math.floor((g + shift) * 100 + 1e-9) / 100)))
                        .toList(),
                Unit.DBI);
    }

    @Override
    public String cellText() {
        return unit == Unit.DBI ? numbers() : toString();
    }

    @Override
    public String toString() {
        return numbers() + " " + unit.symbol;
    }

    private String numbers() {
        return chains.size() == 1
                ? Figures.plain(chains.get(0))
                : chains.stream().map(Figures::plain).collect(joining(" / "));
    }
}
