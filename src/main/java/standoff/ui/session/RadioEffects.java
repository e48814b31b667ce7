package standoff.ui.session;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.PairChange;
import standoff.project.PairEdits;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.units.Texts;

/** What an edit of rows did to the radios: where a new one transmits, and what became of their pairs. */
final class RadioEffects {
    private RadioEffects() {}

    /** Of the radios that were split off another, or added. */
    static List<String> newRadios(Device was, Device now) {
        Set<Integer> known = was.rows().stream().map(row -> row.radio().id()).collect(toSet());
        RadioIndex index = new RadioIndex(now.rows());
        List<Radio> added = index.radios().stream()
                .filter(radio -> !known.contains(radio.id()) && !radio.name().isEmpty())
                .toList();
        if (added.isEmpty()) {
            return List.of();
        }
        Map<Integer, Row> old = was.rows().stream().collect(toMap(Row::id, row -> row));
        List<String> said = new ArrayList<>();
        List<String> everywhere = new ArrayList<>();
        for (Radio radio : added) {
            Optional<Radio> parent = index.rowsOf(radio).stream()
                    .map(position -> old.get(now.rows().get(position).id()))
                    .filter(row -> row != null && !row.cell(Column.FREQUENCY).blank())
                    .map(row -> requireNonNull(row).radio())
                    .filter(each -> !index.rowsOf(each).isEmpty())
                    .findFirst();
            Member whole = new Member.WholeRadio(radio.id());
            if (parent.isPresent()) {
                said.add(radio + " is split off " + parent.get() + ", and now transmits together with it."
                        + now.antennaOf(radio)
                                .map(antenna -> " It keeps the antenna " + antenna + ".")
                                .orElse(""));
            } else if (!now.combinations().isEmpty()
                    && now.combinations().stream()
                            .allMatch(each -> each.members().contains(whole))) {
                everywhere.add(radio.name());
            }
        }
        if (!everywhere.isEmpty()) {
            said.add(Texts.list(everywhere) + (everywhere.size() == 1 ? " starts" : " start")
                    + " in every combination.");
        }
        return said;
    }

    /** Of the radios that have begun or ceased to be assumed to pair, without a pair being listed. */
    static List<String> assumptions(Device was, Device now, String whose) {
        Pairing before = Pairing.of(was.rows());
        Pairing after = Pairing.of(now.rows());
        List<String> said = new ArrayList<>();
        for (Radio radio : new RadioIndex(now.rows()).radios()) {
            if (after.assumed(radio) && !before.assumed(radio)) {
                said.add(radio + whose + " is now assumed to pair any LTE band with any NR band.");
            } else if (before.assumed(radio)
                    && !after.assumed(radio)
                    && PairEdits.entries(was, radio).equals(PairEdits.entries(now, radio))) {
                said.add(radio + whose + " no longer has both LTE and NR modes, so no pairs are assumed.");
            }
        }
        return said;
    }

    /** Of the lists of pairs that were rewritten. A radio that came with its own, or went with them, is no news. */
    static List<String> lists(Device was, Device now, String whose) {
        Set<Integer> oldRows = was.rows().stream().map(Row::id).collect(toSet());
        Set<Integer> listing = Stream.concat(was.rows().stream(), now.rows().stream())
                .filter(row -> !row.pairEntries().isEmpty())
                .map(row -> row.radio().id())
                .collect(toSet());
        return now.rows().stream()
                .filter(row -> listing.contains(row.radio().id()) && oldRows.contains(row.id()))
                .map(Row::radio)
                .distinct()
                .flatMap(radio -> Stream.of(
                                PairChange.between(PairEdits.entries(was, radio), PairEdits.entries(now, radio)))
                        .filter(change -> !change.isEmpty())
                        .map(change -> "Pairs of " + radio + whose + ": " + change + "."))
                .toList();
    }
}
