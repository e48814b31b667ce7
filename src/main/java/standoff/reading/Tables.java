package standoff.reading;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.files.FileProblem;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.document.Document;
import standoff.reading.document.Part;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.TablePurpose;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** Picks the tables that give rows, and accounts for the others. */
final class Tables {
    private static final int SAMPLE = 50;

    private final Facts facts;
    private final Choices choices;
    private final Ledger ledger;

    Tables(Facts facts, Choices choices, Ledger ledger) {
        this.facts = facts;
        this.choices = choices;
        this.ledger = ledger;
    }

    /** The parts that are read: no hidden sheet, and of a workbook only the sheet that is asked for, if one is. */
    static Predicate<Part> wanted(Document document, String sheet) {
        Part only = sheet.isEmpty() ? null : named(document, sheet);
        return part -> part.kind() != Part.Kind.SHEET
                || (only == null ? !part.hidden() : part.name().equals(only.name()));
    }

    private static Part named(Document document, String name) {
        List<Part> tables = document.parts().stream()
                .filter(part -> part.tabular() && !part.name().isEmpty())
                .toList();
        return Stream.concat(
                        tables.stream().filter(part -> part.name().equalsIgnoreCase(name.strip())),
                        IntStream.range(0, tables.size())
                                .filter(i -> name.strip().equals(Integer.toString(i + 1)))
                                .mapToObj(tables::get))
                .findFirst()
                .orElseThrow(() -> new FileProblem(document.source() + ", --sheet " + Texts.quoted(name)
                        + ": there is none of that name; choose from "
                        + tables.stream().map(part -> Texts.quoted(part.name())).collect(joining(", ")) + "."));
    }

    private Part part(Listing listing) {
        return facts.document().parts().get(listing.place().part());
    }

    List<Listing> bands(boolean ours) {
        String sheet = choices.picks().sheet();
        String only = sheet.isEmpty() ? "" : named(facts.document(), sheet).name();
        facts.document().parts().stream()
                .filter(part -> part.hidden() && !part.name().equals(only))
                .forEach(part ->
                        ledger.note("hidden", "The hidden sheet " + Texts.quoted(part.name()) + " was not read."));
        List<Listing> bands = new ArrayList<>();
        List<Listing> possible = new ArrayList<>();
        for (Listing listing : facts.listings()) {
            TablePurpose purpose = TablePurpose.of(listing);
            Optional<Boolean> decided = ledger.decision(ledger.handles.of(listing));
            if (!decided.orElse(true)
                    || (!only.isEmpty() && !part(listing).name().equals(only))) {
                ledger.aside(listing.place(), "a table that you left out");
            } else if (purpose == TablePurpose.BANDS
                    || decided.isPresent()
                    || (purpose != TablePurpose.LIMITS && chosenAsPower(listing))) {
                bands.add(listing);
            } else if (purpose == TablePurpose.LIMITS) {
                ledger.aside(listing.place(), "a table of limits");
            } else if (!ours && mayHoldPowers(listing, purpose)) {
                possible.add(listing);
            } else if (purpose == TablePurpose.UNKNOWN) {
                ledger.aside(listing.place(), "a table that names no frequency, power or gain");
            }
        }
        boolean anyPower = facts.figures().stream().anyMatch(fact -> fact.kind() == Meaning.POWER);
        if (bands.isEmpty() && !anyPower) {
            // With nothing else to read, its rows say which column is missing.
            return facts.listings().stream()
                    .filter(listing -> listing.has(Meaning.FREQUENCY)
                            && TablePurpose.of(listing) != TablePurpose.LIMITS
                            && !choices.picks().leavesOut(ledger.handles.of(listing)))
                    .toList();
        }
        possible.forEach(
                listing -> ledger.ask(
                        Doubt.takeOrLeave(
                                ledger.handles.of(listing),
                                "The table at " + ledger.handles.where(listing.place())
                                        + " has frequencies and other figures, but no header says which is a power. Does it hold rows of the device?")));
        return bands;
    }

    private boolean chosenAsPower(Listing listing) {
        return choices.columns().entrySet().stream()
                .filter(choice -> choice.getValue().meaning() == Meaning.POWER)
                .anyMatch(choice -> listing.headers().stream()
                                .anyMatch(header ->
                                        Texts.folded(Texts.label(header.text())).equals(Texts.folded(choice.getKey())))
                        || (choice.getKey().matches("\\d+")
                                && facts.listings().stream()
                                        .noneMatch(other -> TablePurpose.of(other) == TablePurpose.BANDS)));
    }

    /** Whether it has what looks like a frequency or a radio's name, and a column of figures that nothing explains. */
    private static boolean mayHoldPowers(Listing listing, TablePurpose purpose) {
        List<Entry> sample =
                listing.entries().subList(0, Math.min(SAMPLE, listing.entries().size()));
        List<Integer> unexplained = IntStream.range(0, listing.headers().size())
                .filter(column -> {
                    Header header = listing.headers().get(column);
                    return !header.recognised()
                            && !header.foreign()
                            && !header.says(Term.WEAK_LABEL)
                            && !header.says(Term.NOT_READ)
                            && !header.says("no|number|#|efficiency|vswr");
                })
                .filter(column -> 2
                                * sample.stream()
                                        .filter(entry -> Numerals.isBare(entry.cell(column)))
                                        .count()
                        > sample.size())
                .boxed()
                .toList();
        List<Integer> frequencies = unexplained.stream()
                .filter(column -> sample.stream()
                        .allMatch(entry -> entry.cell(column)
                                        .matches("(?:[4-9]\\d\\d|[1-7]\\d{3})(?:[.,]\\d+)?(?: ?[-–~].*\\d{3})?")
                                && !entry.cell(column).matches("20[0-3]\\d.*")))
                .toList();
        boolean named = sample.stream()
                .anyMatch(entry ->
                        !Subject.of(listing.labels(entry)).technologies().isEmpty());
        boolean channelList =
                frequencies.size() > 1 && unexplained.size() <= 2 * frequencies.size() && unexplained.size() > 3;
        int others = unexplained.size() - frequencies.size();
        return !channelList
                && (purpose == TablePurpose.UNKNOWN
                        ? (named || !frequencies.isEmpty()) && others > (named && !frequencies.isEmpty() ? 0 : 1)
                        : others > 0 && (listing.has(Meaning.FREQUENCY) || listing.has(Meaning.GAIN)));
    }

    /** Two sheets with rows of the same names, and other figures, may be two versions of one table. */
    void askAboutVersions(List<ReadRow> rows) {
        Map<String, String> sheetOf = new HashMap<>();
        Set<String> sheets = new LinkedHashSet<>();
        boolean several = facts.document().parts().stream()
                        .filter(part -> part.kind() == Part.Kind.SHEET)
                        .count()
                > 1;
        for (ReadRow row : several ? rows : List.<ReadRow>of()) {
            String sheet = part(row.table().listing()).name();
            String name =
                    row.cell(Column.RADIO).text() + "|" + row.cell(Column.MODE).text() + "|"
                            + row.cell(Column.FREQUENCY).text();
            String first = sheetOf.computeIfAbsent(name, key -> sheet);
            if (!first.equals(sheet)) {
                sheets.addAll(List.of(first, sheet));
            }
        }
        if (ledger.decision("all sheets").isEmpty() && !sheets.isEmpty()) {
            Stream<Question.Option> each = sheets.stream()
                    .map(sheet -> new Question.Option(
                            sheet,
                            "--sheet " + Texts.quoted(sheet),
                            chosen -> chosen.withPicks(picks -> picks.withSheet(sheet))));
            Question.Option all = new Question.Option(
                    "All of them",
                    "--take \"all sheets\"",
                    chosen -> chosen.withPicks(picks -> picks.deciding("all sheets", true)));
            ledger.ask(new Question(
                    "The sheets " + sheets.stream().map(Texts::quoted).collect(joining(", "))
                            + " give the same rows other figures. Which is the device? Choose with --sheet.",
                    Stream.concat(each, Stream.of(all)).toList(),
                    true));
        }
    }

    /** A result for a radio that has no row would otherwise be missing from the sum. */
    void askAboutResultsAlone(List<ReadRow> rows) {
        List<Listing> results = facts.listings().stream()
                .filter(listing -> TablePurpose.of(listing) == TablePurpose.RESULTS)
                .toList();
        if (results.isEmpty()
                || rows.stream().anyMatch(row -> row.subject().technologies().isEmpty())) {
            return;
        }
        Set<Technology> covered = rows.stream()
                .flatMap(row -> row.subject().technologies().stream())
                .collect(toSet());
        for (Listing listing : results) {
            for (Entry entry : listing.entries()) {
                String key = ledger.handles.of(listing, entry);
                Set<Technology> named = Subject.of(listing.labels(entry)).technologies();
                if (ledger.decision(key).isEmpty()
                        && !covered.containsAll(named)
                        && !choices.picks().leavesOut(ledger.handles.of(listing))) {
                    ledger.ask(new Question(
                            ledger.handles.quote(entry.place())
                                    + " is a result for a radio whose power the document does not give. Leave it out here, and add that radio from its own report.",
                            List.of(Doubt.leaveOut(key)),
                            false));
                } else if (!covered.containsAll(named)) {
                    ledger.note(
                            "radio-not-covered",
                            ledger.handles.quote(entry.place()) + " is a result for a radio that no row covers.");
                }
            }
        }
    }
}
