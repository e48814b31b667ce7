package standoff.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.bands.CellularMode;
import standoff.bands.Subject;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** One radio's rows, by the names, bands and groups that its pairs are written in. */
public final class RadioModes {
    private static final int MOST_PAIRS = 20_000;
    private static final Pattern ONE_BAND =
            Pattern.compile("(?:(?:lte|4g|(?:5g ?)?nr|5g)[ _-]?)?(?:[ft]dd )?(?:band ?|[bn])?\\d{1,3}[a-e]?");
    private static final Pattern PART_OF_SPECTRUM = Pattern.compile("(?:(?:wi-?fi|wlan) ?)?(2\\.4|5|6) ?g(?:hz)?");

    private final List<Row> rows;
    private final List<Integer> positions;
    private final Map<Integer, CellularMode> cellular = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byBand = new HashMap<>();
    private final Map<List<Object>, Pair.Side> sides = new HashMap<>();

    /** The rows of a term, and whether it names them one by one, so that none stands in for another. */
    private record Named(List<Integer> rows, boolean exact) {}

    /** {@code positions} are those of the radio's rows. */
    public RadioModes(List<Row> rows, List<Integer> positions) {
        this.rows = rows;
        this.positions = positions;
        for (int position : positions) {
            Row row = rows.get(position);
            CellularMode mode = row.cellular();
            cellular.put(position, mode);
            byName.computeIfAbsent(key(row.mode()), name -> new ArrayList<>()).add(position);
            Stream.concat(
                            mode.lteBands().stream().map(band -> "B" + band),
                            mode.nrBands().stream().map(band -> "n" + band))
                    .forEach(band -> byBand.computeIfAbsent(band, name -> new ArrayList<>())
                            .add(position));
        }
    }

    public static RadioModes of(Device device, Radio radio) {
        return new RadioModes(device.rows(), new RadioIndex(device.rows()).rowsOf(radio));
    }

    private static String key(String name) {
        return Texts.folded(name).replace("\"", "").replace(" ", "");
    }

    private CellularMode cellular(int position) {
        return requireNonNull(cellular.get(position));
    }

    private List<Integer> where(Predicate<Integer> test) {
        return positions.stream().filter(test).toList();
    }

    /** Whether one mode is LTE and another NR. */
    public boolean hasLteAndNr() {
        return joinsLteAndNr(List.of(positions, positions))
                && positions.stream()
                                .filter(row ->
                                        cellular(row).lte() || cellular(row).nr())
                                .map(row -> List.of(
                                        mode(row),
                                        cellular(row).lte(),
                                        cellular(row).nr()))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Whether one of these has an LTE row, and another an NR row. */
    boolean joinsLteAndNr(List<List<Integer>> groups) {
        return IntStream.range(0, groups.size())
                .anyMatch(i -> groups.get(i).stream()
                                .anyMatch(row -> cellular(row).lte())
                        && IntStream.range(0, groups.size())
                                .anyMatch(j -> j != i
                                        && groups.get(j).stream()
                                                .anyMatch(row -> cellular(row).nr())));
    }

    String mode(int position) {
        return rows.get(position).mode();
    }

    /** Why an entry cannot be used, if it cannot. */
    public Optional<String> problem(String entry) {
        try {
            pairs(entry);
            return Optional.empty();
        } catch (BadValueException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** What an entry means; a {@link BadValueException} if a band or a name in it matches no row. */
    public List<Pair> pairs(String entry) {
        if (entry.equals(PairList.NONE)) {
            return List.of();
        }
        List<Pair> pairs = new ArrayList<>();
        BandNotation notation = BandNotation.of(entry).orElse(null);
        if (notation == null) {
            List<Named> terms = PairList.terms(entry).stream()
                    .map(term -> term(term, entry))
                    .toList();
            if (terms.size() < 2) {
                throw new BadValueException(Texts.quoted(entry) + " is not a pair");
            }
            add(entry, terms, pairs);
        } else if (notation.lte().isEmpty() || notation.nr().isEmpty()) {
            List<Named> bands = Stream.concat(
                            notation.lte().stream().map(band -> band("B" + band, entry)),
                            notation.nr().stream().map(band -> band("n" + band, entry)))
                    .toList();
            if (bands.size() > 1) {
                add(entry, bands, pairs);
            }
        } else {
            notation.lte()
                    .forEach(lte -> notation.nr()
                            .forEach(nr -> add(entry, List.of(band("B" + lte, entry), band("n" + nr, entry)), pairs)));
        }
        return pairs;
    }

    private Named band(String band, String entry) {
        List<Integer> found = byBand.get(band);
        if (found == null) {
            throw matchesNone((band.startsWith("n") ? "NR " : "LTE ") + band, entry);
        }
        return new Named(found, false);
    }

    private BadValueException matchesNone(String name, String entry) {
        return new BadValueException("in " + Texts.quoted(entry) + ", " + name + " matches no row of "
                + rows.get(positions.get(0)).radio());
    }

    /** A group goes before a mode that has its name, unless that stands in quotation marks. */
    private Named term(String term, String entry) {
        String words = Texts.folded(term);
        Matcher part = PART_OF_SPECTRUM.matcher(words);
        boolean lte = words.matches("lte|4g");
        boolean nr = words.matches("nr|5g(?: ?nr)?");
        String gigahertz = part.matches() ? part.group(1) : "";
        List<Integer> group = !lte && !nr && gigahertz.isEmpty()
                ? List.of()
                : where(row -> (lte && cellular(row).lte())
                        || (nr && cellular(row).nr())
                        || Subject.ANY
                                .at(rows.get(row).frequency())
                                .marks(Subject.Aspect.GIGAHERTZ)
                                .contains(gigahertz));
        if (!group.isEmpty()) {
            return new Named(group, false);
        }
        List<Integer> named = byName.containsKey(key(term))
                ? requireNonNull(byName.get(key(term)))
                : where(row -> key(rows.get(row).name()).equals(key(term)));
        if (!named.isEmpty()) {
            return new Named(named, true);
        }
        CellularMode band = CellularMode.of(
                "", words.replaceFirst("^(?=\\d+[a-e]?$)", "b").replaceFirst("(?<=\\d)[a-e]$", ""), null);
        if (ONE_BAND.matcher(words).matches()
                && band.lteBands().size() + band.nrBands().size() == 1) {
            return band(
                    (band.nr() ? "n" : "B") + band.bands(band.nr()).iterator().next(), entry);
        }
        throw matchesNone(Texts.quoted(term.replace("\"", "")), entry);
    }

    private void add(String entry, List<Named> terms, List<Pair> pairs) {
        boolean dual = joinsLteAndNr(terms.stream().map(Named::rows).toList());
        int before = pairs.size();
        addApart(
                entry,
                terms.stream()
                        .map(term -> sides.computeIfAbsent(List.of(term, dual), key -> side(term, dual)))
                        .toList(),
                pairs);
        if (pairs.size() == before) {
            throw new BadValueException(
                    "in " + Texts.quoted(entry) + ", one mode stands on both sides. Give each its own row and name");
        }
    }

    private Pair.Side side(Named term, boolean dual) {
        List<Integer> special = term.exact()
                ? List.of()
                : term.rows().stream()
                        .filter(row -> dual
                                ? cellular(row).inDualConnectivity()
                                : cellular(row).aggregated())
                        .toList();
        Map<Integer, List<Integer>> standIns = new HashMap<>();
        for (int row : special.isEmpty() ? List.<Integer>of() : term.rows()) {
            CellularMode own = cellular(row);
            if (!special.contains(row)
                    && (!own.speaksOfPairs() || own.inDualConnectivity() || own.aggregated())
                    && !(own.lteBands().isEmpty() && own.nrBands().isEmpty())) {
                standIns.put(
                        row,
                        special.stream()
                                .filter(other -> cellular(other).lteBands().containsAll(own.lteBands())
                                        && cellular(other).nrBands().containsAll(own.nrBands()))
                                .toList());
            }
        }
        return new Pair.Side(term.rows(), standIns);
    }

    /** A mode that is on two sides, as in LTE+LTE, pairs with the others and not with itself. */
    private void addApart(String entry, List<Pair.Side> all, List<Pair> pairs) {
        if (all.stream().anyMatch(side -> side.rows().isEmpty())) {
            return;
        }
        if (pairs.size() > MOST_PAIRS) {
            throw new BadValueException(Texts.quoted(entry) + " stands for more than 20,000 pairs");
        }
        for (int i = 0; i < all.size() - 1; i++) {
            Set<Integer> later = all.stream()
                    .skip(i + 1L)
                    .flatMap(side -> side.rows().stream())
                    .collect(toSet());
            Pair.Side own = all.get(i);
            Map<String, Set<Integer>> shared = own.rows().stream()
                    .filter(later::contains)
                    .collect(groupingBy(this::mode, LinkedHashMap::new, toSet()));
            if (!shared.isEmpty()) {
                List<Pair.Side> without = new ArrayList<>(all);
                without.set(i, own.only(row -> !later.contains(row)));
                addApart(entry, without, pairs);
                for (Set<Integer> mode : shared.values()) {
                    List<Pair.Side> with = all.stream()
                            .map(side -> side.only(row -> !mode.contains(row)))
                            .collect(toCollection(ArrayList::new));
                    with.set(i, own.only(mode::contains));
                    addApart(entry, with, pairs);
                }
                return;
            }
        }
        pairs.add(new Pair(entry, all));
    }

    /** Each set of modes that a pair lets transmit at once, by their names. */
    public List<List<String>> modesOf(Pair pair) {
        List<List<String>> sets = List.of(List.of());
        for (Pair.Side side : pair.sides()) {
            List<String> modes =
                    side.transmitting().stream().map(this::mode).distinct().toList();
            sets = sets.stream()
                    .flatMap(set -> modes.stream()
                            .map(mode ->
                                    Stream.concat(set.stream(), Stream.of(mode)).toList()))
                    .toList();
        }
        return sets;
    }

    /** The entry for just these modes: in 3GPP's notation if that means no others, and else by their names. */
    public String entryFor(List<String> modes) {
        List<CellularMode> bands = modes.stream()
                .map(mode -> cellular(requireNonNull(byName.get(key(mode))).get(0)))
                .toList();
        return Stream.of(
                        new BandNotation(
                                        bands.stream()
                                                .flatMap(mode -> mode.lteBands().stream())
                                                .toList(),
                                        bands.stream()
                                                .flatMap(mode -> mode.nrBands().stream())
                                                .toList())
                                .toString(),
                        String.join("+", modes))
                .filter(entry -> PairList.parse(entry).entries().equals(List.of(entry))
                        && problem(entry).isEmpty())
                .filter(entry -> pairs(entry).stream()
                        .flatMap(pair -> modesOf(pair).stream())
                        .map(Set::copyOf)
                        .toList()
                        .equals(List.of(Set.copyOf(modes))))
                .findFirst()
                .orElseGet(() -> modes.stream().map(PairList::quoted).collect(joining("+")));
    }
}
