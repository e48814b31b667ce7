package standoff.changes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.project.Keys;
import standoff.rules.RuleSet;

/** What a comparison says above its tables. */
final class ChangeSentences {
    private ChangeSentences() {}

    static String headline(Changes changes) {
        if (changes.isEmpty()) {
            return "Nothing differs.";
        }
        Stream<String> verdicts = changes.verdicts().stream().flatMap(shift -> verdict(changes, shift).stream());
        Stream<String> paired =
                changes.newlyPaired().stream().map(radio -> "In " + radio + ", modes transmit at once that did not.");
        Stream<String> counts = Stream.of(
                counted(
                        "Rows",
                        changes.rows().stream().map(Changes.OfRow::change).toList()),
                counted(
                        "Sums",
                        changes.sums().stream()
                                .collect(groupingBy(Changes.OfSum::name, mapping(Changes.OfSum::shift, toList())))
                                .values()
                                .stream()
                                .map(Change::ofAll)
                                .filter(change -> change != Change.SAME_SHARE)
                                .toList()));
        return Stream.of(
                        Stream.of(changes.anyRise() ? largestRise(changes) : "Nothing is higher."),
                        verdicts,
                        paired,
                        counts)
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
    }

    private static String largestRise(Changes changes) {
        return changes.rows().stream()
                .filter(row -> row.change() == Change.HIGHER
                        && Double.isFinite(Shift.rise(row.shares()))
                        && Shift.rise(row.shares()) > 0)
                .findFirst()
                .map(row -> "The largest rise is " + ChangeReport.decibels(Shift.rise(row.shares())) + " dB, in "
                        + row.row().name() + ".")
                .orElse("Something is higher or added.");
    }

    private static Optional<String> verdict(Changes changes, Shift shift) {
        if (shift.old() == null && shift.now() != null) {
            return Optional.of("Under " + shift.ruleSet().name() + ", which is new, the result is "
                    + changes.now().shown(shift.now()).word() + ".");
        }
        if (shift.old() == null
                || shift.now() == null
                || shift.old().verdict().equals(shift.now().verdict())) {
            return Optional.empty();
        }
        return Optional.of("Under " + shift.ruleSet().name() + " the result goes from "
                + changes.old().shown(shift.old()).word() + " to "
                + changes.now().shown(shift.now()).word() + ".");
    }

    private static String counted(String what, List<Change> changes) {
        return changes.isEmpty()
                ? ""
                : changes.stream()
                        .sorted()
                        .distinct()
                        .map(change -> Collections.frequency(changes, change) + " "
                                + (change == Change.SAME_SHARE ? "changed with the same share" : Keys.of(change)))
                        .collect(joining(", ", what + ": ", "."));
    }

    static List<String> remarks(Changes changes, List<Changes> engine, String version) {
        List<String> remarks = new ArrayList<>();
        for (Changes each : engine) {
            remarks.add("For the same inputs, this Standoff (" + version + ") gives other figures than "
                    + each.old().name() + " was filed with (Standoff "
                    + requireNonNull(each.old().revision()).version()
                    + "). That much of the difference is the engine's doing, and is no change to the device.");
        }
        for (Snapshot side : List.of(changes.old(), changes.now())) {
            String unfiled = changes.verdicts().stream()
                    .map(Shift::ruleSet)
                    .filter(rules ->
                            side.revision() != null && side.filed(rules.id()).isEmpty())
                    .map(RuleSet::name)
                    .collect(joining(", "));
            if (!unfiled.isEmpty()) {
                remarks.add(
                        side.name() + " was not filed under " + unfiled + ", so its figures there are worked out now.");
            }
            if (!side.device().confirmed()) {
                remarks.add(side.name() + " is as read, and has not been confirmed: a row or a figure may be missing.");
            }
        }
        return remarks;
    }
}
