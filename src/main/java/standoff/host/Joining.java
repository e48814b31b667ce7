package standoff.host;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Combination;
import standoff.project.Detail;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.units.Texts;

/** Gives new radios their names in a host, and their place among its combinations. */
final class Joining {
    /** Past this many, a module's own combinations give way to all of its radios together. */
    private static final int MOST_COMBINATIONS = 64;

    /** A longer one is a list of models, and no name for a radio. */
    private static final int LONGEST_MODEL = 20;

    private Joining() {}

    /** For each radio, a name that no radio has in any of the host's scenarios. */
    static Map<Radio, String> unusedNames(Project host, Incoming module, List<Radio> radios) {
        Set<String> taken = IntStream.range(Project.BASELINE, host.scenarios().size())
                .boxed()
                .flatMap(scenario -> new RadioIndex(host.device(scenario).rows()).radios().stream())
                .map(radio -> Texts.folded(radio.name()))
                .collect(toCollection(HashSet::new));
        String stated = Texts.label(module.project().details().get(Detail.MODEL));
        String model = stated.length() > LONGEST_MODEL ? "" : stated;
        Map<Radio, String> names = new LinkedHashMap<>();
        for (Radio radio : radios) {
            boolean numbered = radio.name().matches("Radio \\d+");
            names.put(
                    radio,
                    Stream.concat(
                                    Stream.of(radio.name(), (radio.name() + " " + model).strip()),
                                    Stream.iterate(2, n -> n + 1)
                                            .map(n -> numbered ? "Radio " + n : radio.name() + " (" + n + ")"))
                            .filter(candidate -> taken.add(Texts.folded(candidate)))
                            .findFirst()
                            .orElseThrow());
        }
        return names;
    }

    /** A radio that is in no combination transmits alone, and so with whatever is added. */
    static List<Combination> everyWay(Device device) {
        RadioIndex index = new RadioIndex(device.rows());
        if (device.combinations().isEmpty()) {
            return List.of(index.allRadios());
        }
        Stream<Combination> alone = index.radios().stream()
                .filter(radio -> !device.combinations().stream()
                        .flatMap(each -> each.members().stream())
                        .flatMap(member -> index.rowsOf(member).stream())
                        .collect(Collectors.toSet())
                        .containsAll(index.rowsOf(radio)))
                .map(radio -> Combination.of(List.of(new Member.WholeRadio(radio.id()))));
        return Stream.concat(device.combinations().stream(), alone).toList();
    }

    /**
     * In the baseline and in each scenario that has combinations of its own, each way that the host transmitted goes
     * with each way that the new radios do.
     *
     * @param grown the host with the new radios' rows
     */
    static Project together(Project host, Project grown, List<Combination> added) {
        Project joined = grown;
        for (int i = Project.BASELINE; i < host.scenarios().size(); i++) {
            if (i == Project.BASELINE || host.scenarios().get(i).combinations() != null) {
                joined = joined.withDevice(
                        i, joined.device(i).withCombinations(product(host.device(i), added, grown.baseline())));
            }
        }
        return joined;
    }

    private static List<Combination> product(Device host, List<Combination> added, Device grown) {
        List<Combination> own = everyWay(host);
        List<Combination> ways = added.size() > 1 && own.size() > 1 && own.size() * added.size() > MOST_COMBINATIONS
                ? List.of(new RadioIndex(grown.rows())
                        .wholeRadios(Combination.of(added.stream()
                                .flatMap(each -> each.members().stream())
                                .toList())))
                : added;
        boolean allTogether = ways.size() == 1
                && ways.get(0).name().isEmpty()
                && ways.get(0).members().stream().allMatch(Member.WholeRadio.class::isInstance);
        if (host.combinations().isEmpty() && allTogether) {
            return List.of();
        }
        RadioIndex index = new RadioIndex(grown.rows());
        return own.stream()
                .flatMap(one -> ways.stream()
                        .map(other -> new Combination(
                                // Two combinations that come of one must still be told apart.
                                Stream.of(
                                                one.name(),
                                                other.name().isEmpty()
                                                                && !one.name().isEmpty()
                                                                && ways.size() > 1
                                                        ? index.name(other)
                                                        : other.name())
                                        .filter(name -> !name.isEmpty())
                                        .collect(joining(", ")),
                                Stream.concat(one.members().stream(), other.members().stream())
                                        .toList())))
                .distinct()
                .toList();
    }
}
