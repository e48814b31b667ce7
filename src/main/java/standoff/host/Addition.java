package standoff.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import standoff.project.Antenna;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.RowEdits;
import standoff.units.Texts;

/** Adds a module to a host. Its radios are new ones, which transmit with the host's in every scenario. */
public final class Addition {
    private Addition() {}

    public static Merged of(Project host, Incoming module) {
        Device device = host.baseline();
        Device read = module.device();
        int old = device.rows().size();
        List<Integer> positions =
                IntStream.range(old, old + read.rows().size()).boxed().toList();
        Map<Radio, String> names = Joining.unusedNames(host, module, new RadioIndex(read.rows()).radios());
        List<String> notices =
                new ArrayList<>(Differences.between(device.conditions(), read.conditions(), read.rows()));
        Differences.unusedDistance(device, read.rows()).ifPresent(notices::add);
        names.forEach((radio, name) -> {
            if (!name.equals(radio.name())) {
                notices.add("The project has a radio " + Texts.quoted(radio.name()) + ", so the new one is "
                        + Texts.quoted(name) + ".");
            }
        });
        Project grown =
                host.withDevice(Project.BASELINE, RowEdits.put(device, old, module.cells(device.conditions(), names)));
        if (!positions.isEmpty()) {
            grown = Joining.together(host, grown, module.carried(Joining.everyWay(read), grown.baseline(), positions));
        }
        grown = withAntennas(module.traced(grown, positions), module, old, notices);
        if (!module.project().scenarios().isEmpty()) {
            notices.add("Its baseline is added, and not its scenarios.");
        }
        int antennas = grown.antennas().size() - host.antennas().size();
        return new Merged(
                grown,
                Project.BASELINE,
                positions.isEmpty() ? 0 : old,
                (antennas == 0
                                ? Texts.count(positions.size(), "row")
                                : (positions.isEmpty() ? "" : Texts.count(positions.size(), "row") + " and ")
                                        + Texts.count(antennas, "antenna"))
                        + " added.",
                notices);
    }

    /** Also switches off the radios that were off. */
    private static Project withAntennas(Project host, Incoming module, int first, List<String> notices) {
        Project project = host;
        Map<Antenna, Antenna> copies = new HashMap<>();
        for (Antenna antenna : module.project().antennas()) {
            Antenna copy = project.antennas().contains(antenna)
                    ? antenna
                    : antenna.named(project.unusedAntennaName(antenna.name()), antenna.type());
            if (!copy.equals(antenna)) {
                notices.add("The project has another antenna " + Texts.quoted(antenna.name()) + ", so the new one is "
                        + Texts.quoted(copy.name()) + ".");
            }
            copies.put(antenna, copy);
            project = project.withAntenna(copy.name(), copy);
        }
        Device device = project.baseline();
        RadioIndex index = new RadioIndex(module.device().rows());
        for (Radio radio : index.radios()) {
            Radio added = device.rows().get(first + index.rowsOf(radio).get(0)).radio();
            boolean off = module.device().switchedOff().contains(radio.id());
            if (off) {
                notices.add(added.name() + " is switched off, as it was.");
            }
            device = device.withRadioOn(added.id(), !off)
                    .withAntenna(
                            added.id(),
                            module.device().antennaOf(radio).map(copies::get).orElse(Antenna.NONE));
        }
        return project.withDevice(Project.BASELINE, device);
    }
}
