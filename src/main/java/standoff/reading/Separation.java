package standoff.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** Settles the distance of rows that state none of their own. */
final class Separation {
    private static final Pattern NEAR_THE_BODY = Term.words(
            "sar (?:test |evaluation )?(?:exclusion|exemption|is not required|not required)|sar evaluation|exclusion thresholds?|(?:less than|closer than|within|under|[<≤]=?) ?(?:20 ?cm|200 ?mm)");

    private Separation() {}

    /** The distance that becomes the project's, if the document gives one. Rows that have it lose their copy. */
    static Optional<Cell> of(Facts facts, List<ReadRow> rows, Ledger ledger, boolean ours) {
        List<ReadRow> lacking =
                rows.stream().filter(row -> !row.owns(Column.DISTANCE)).toList();
        if (ours) {
            return facts.figures().stream()
                    .filter(fact -> fact.kind() == Meaning.DISTANCE)
                    .map(fact -> Severity.cell(Column.DISTANCE, fact, DecimalMark.POINT))
                    .findFirst();
        }
        if (lacking.isEmpty()) {
            return Optional.empty();
        }
        Cell first = lacking.get(0).cell(Column.DISTANCE);
        if (lacking.stream().anyMatch(row -> !same(row.cell(Column.DISTANCE), first))) {
            lacking.stream()
                    .filter(row -> row.cell(Column.DISTANCE).blank() && !ledger.picks.distanceGiven())
                    .map(row -> row.table().listing())
                    .distinct()
                    .filter(listing -> nearTheBody(facts, listing.section()))
                    .forEach(listing -> ask(
                            ledger,
                            ledger.handles.of(listing),
                            "The table at " + ledger.handles.where(listing.place())));
            return Optional.empty();
        }
        if (!first.blank() || ledger.picks.distanceGiven() || lacking.size() < rows.size()) {
            return Optional.of(first).filter(cell -> cell.value() != null);
        }
        return unstated(facts, rows.get(0), ledger);
    }

    static boolean same(Cell one, Cell other) {
        return (one.value() instanceof Distance a && other.value() instanceof Distance b)
                ? a.toCm() == b.toCm()
                : one.equals(other);
    }

    /** With no distance anywhere, 20 cm holds, unless the document shows that the device is used closer. */
    private static Optional<Cell> unstated(Facts facts, ReadRow row, Ledger ledger) {
        ResolvedTable settled = row.settled();
        if (settled.column(Meaning.PRINTED_DENSITY) >= 0 || settled.column(Meaning.PRINTED_FIELD) >= 0) {
            boolean declared = facts.labelled("(?:device|equipment|product) (?:category|type|class)")
                    .filter(passage -> Term.PORTABLE.in(passage.words())
                            && !passage.words().contains("mobile"))
                    .isPresent();
            if (!declared) {
                return Optional.empty();
            }
        } else if (facts.passages().stream()
                .anyMatch(passage -> passage.words().matches("(?s).*(?<!\\d)(?:62479|50663).*"))) {
            ledger.note(
                    "distance-assumed",
                    "The document gives no distance. Its low-power exclusion holds at any, so the device was taken to touch the body.");
            return Optional.of(Cell.of(Distance.ofCm(0)));
        }
        boolean close = settled.column(Meaning.PRINTED_EXCLUSION) >= 0
                || settled.table().headers().stream().anyMatch(header -> header.says("sar"))
                || facts.passages().stream()
                        .map(Passage::words)
                        .anyMatch(words -> Term.PORTABLE.in(words)
                                || NEAR_THE_BODY.matcher(words).find());
        // 47 CFR 2.1093 is for portable devices, and 2.1091 for mobile ones.
        close |= cites(facts, "2.1093") && !cites(facts, "2.1091");
        ledger.lacksDistance = close;
        if (close) {
            ask(ledger, "", "The document");
        }
        return Optional.empty();
    }

    private static boolean cites(Facts facts, String clause) {
        return facts.passages().stream().anyMatch(passage -> passage.words().contains(clause));
    }

    /** Whether the nearest titled section says of its own part of the device, as of a handset, that it is portable. */
    static boolean nearTheBody(Facts facts, Section section) {
        return section.outwards().stream()
                .filter(around -> !around.title().isEmpty())
                .limit(1)
                .anyMatch(titled -> facts.passages().stream()
                        .filter(passage -> titled.holds(passage.section()))
                        .map(Passage::words)
                        .anyMatch(words -> Term.PORTABLE.in(words)
                                && !words.contains("mobile")
                                && !Term.QUOTES_RULE.in(words.replace("cfr", ""))
                                && !Term.NEGATION.in(words)));
    }

    private static void ask(Ledger ledger, String target, String subject) {
        ledger.ask(new Question(
                subject
                        + " is about a device that is used near the body, and does not say how near. What is the separation distance?",
                Stream.of("0mm", "5mm", "10mm", "20cm")
                        .map(text -> new Setting(target, Column.DISTANCE, text, false))
                        .map(setting -> new Question.Option(
                                setting.text().replaceFirst("(?<=\\d)(?=\\D)", " "),
                                "--set " + (target.isEmpty() ? setting : "\"" + setting + "\""),
                                choices -> choices.withPicks(picks -> picks.with(setting))))
                        .toList(),
                false));
    }
}
