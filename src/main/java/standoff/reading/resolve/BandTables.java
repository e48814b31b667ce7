package standoff.reading.resolve;

import static java.util.stream.Collectors.joining;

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
import standoff.project.Topic;
import standoff.reading.choices.Question;
import standoff.reading.document.Document;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.reading.facts.TablePurpose;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Picks the tables that give rows, and accounts for the others. */
public final class BandTables {
    private static final String ADDED = "added row ";
    private static final String REPORTED = "reported sar";
    private static final String ALL_SHEETS = "all sheets";

    private final Facts facts;
    private final ReadingLog log;

    BandTables(ReadingLog log) {
        this.facts = log.facts.facts();
        this.log = log;
    }

    /** The key that, when taken, adds a blank row for the user to fill. */
    public static String addedRow(int number) {
        return ADDED + number;
    }

    /** The parts that are read: no hidden sheet, and of a workbook only the sheet that is asked for, if one is. */
    public static Predicate<Part> wanted(Document document, String sheet) {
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
        return facts.document().part(listing.place());
    }

    List<Listing> pick() {
        String sheet = log.choices.sheet();
        String only = sheet.isEmpty() ? "" : named(facts.document(), sheet).name();
        noteHiddenSheets(only);
        List<Listing> bands = new ArrayList<>();
        List<Listing> others = new ArrayList<>();
        for (Listing listing : facts.listings()) {
            Optional<Boolean> decided = log.decision(log.keys.of(listing));
            if (!decided.orElse(true)
                    || (!only.isEmpty() && !part(listing).name().equals(only))) {
                log.aside(listing.place(), "a table that you left out");
            } else if (listing.purpose() == TablePurpose.BANDS || decided.isPresent() || chosenAsPower(listing)) {
                bands.add(listing);
            } else {
                others.add(listing);
            }
        }
        if (bands.isEmpty() && facts.figures().stream().noneMatch(figure -> figure.kind() == Meaning.POWER)) {
            // With nothing else to read, its rows say which column is missing.
            others.stream()
                    .filter(listing -> listing.has(Meaning.FREQUENCY) && listing.purpose() != TablePurpose.LIMITS)
                    .forEach(bands::add);
            others.removeAll(bands);
        }
        others.forEach(this::account);
        return bands;
    }

    private void noteHiddenSheets(String only) {
        List<Part> sheets = facts.document().sheets();
        for (int i = 0; i < sheets.size(); i++) {
            if (sheets.get(i).hidden() && !sheets.get(i).name().equals(only)) {
                String what = "Sheet " + (i + 1) + " is hidden, and was not read.";
                log.note("hidden", what);
                log.show(Topic.TRANSMITTERS, what, null);
            }
        }
    }

    private void account(Listing listing) {
        log.guess();
        if (listing.purpose() == TablePurpose.LIMITS) {
            log.aside(listing.place(), "a table of limits");
        } else if (TablePurpose.mayHoldPowers(listing)
                || (listing.purpose() == TablePurpose.UNKNOWN && facts.isShort())) {
            String what = "A table was not read, since no header says which column is a power: "
                    + facts.document().text(listing.place());
            Question.Option read = Question.Option.take("Read it", log.keys.of(listing));
            log.doubt(new Doubt(Topic.TRANSMITTERS, what, listing.place(), read, null, null, 0));
        } else if (listing.purpose() == TablePurpose.UNKNOWN) {
            log.aside(listing.place(), "a table that names no frequency, power or gain");
        }
    }

    private boolean chosenAsPower(Listing listing) {
        Predicate<String> headed = key ->
                listing.has(header -> Texts.folded(Texts.label(header.text())).equals(key));
        Predicate<String> numbered = key -> Numerals.isPlain(key)
                && facts.listings().stream().noneMatch(other -> other.purpose() == TablePurpose.BANDS);
        return listing.purpose() != TablePurpose.LIMITS
                && log.choices.columns().entrySet().stream()
                        .filter(choice -> choice.getValue().meaning() == Meaning.POWER)
                        .map(choice -> Texts.folded(choice.getKey()))
                        .anyMatch(headed.or(numbered));
    }

    /** A listing of one blank row for each that the user has added. A SAR test's report starts with one. */
    List<Listing> added() {
        return IntStream.rangeClosed(1, log.choices.decided().size() + 1)
                .mapToObj(BandTables::addedRow)
                .filter(key -> log.decision(key).orElse(log.facts.sarReport() && key.equals(addedRow(1))))
                .map(this::blank)
                .toList();
    }

    private Listing blank(String key) {
        Passage first = facts.passages().stream().findFirst().orElse(null);
        if (first == null && facts.listings().isEmpty()) {
            throw new FileProblem(facts.document().source() + " is empty.");
        }
        Place place = first == null ? facts.listings().get(0).place() : first.place();
        Section section = first == null ? facts.listings().get(0).section() : first.section();
        Listing listing = Listing.ofFigures(
                List.of(Header.of(Column.RADIO.header())),
                List.of(new PlacedCell("Added radio", Place.ofLine(place.part(), place.line()))),
                section.outwards().get(section.depth()));
        log.keys.name(listing, key);
        return listing;
    }

    /** Until its reported values are given, nothing else is worth asking of a SAR test's report. */
    void askForReportedSar(List<ReadRow> rows) {
        if (log.facts.sarReport()
                && log.decision(REPORTED).isEmpty()
                && rows.stream()
                        .allMatch(row -> Column.MEASUREMENTS.stream()
                                .allMatch(column -> row.cell(column).blank()))) {
            log.questions.clear();
            log.ask(new Question(
                    "This is the report of a SAR test, so its tables were not read. Standoff needs only each radio's highest reported SAR, with its frequency and distance."
                            + facts.sentences().stream()
                                    .limit(3)
                                    .map(sentence ->
                                            " It says " + '"' + Texts.shortened(Texts.label(sentence.text()), 160)
                                                    + "\" (" + log.keys.where(sentence.place()) + ").")
                                    .collect(joining())
                            + " Enter them in a band table, or for one radio add, for example, --set sar-1g=0.82 --set frequency=2437 --set distance=5mm.",
                    List.of(Question.Option.leaveOut("Enter them by hand", REPORTED)),
                    false));
        }
    }

    /** Two sheets with rows of the same names, and other figures, may be two versions of one table. */
    void askAboutVersions(List<ReadRow> rows) {
        Map<List<String>, String> sheetOf = new HashMap<>();
        Set<String> sheets = new LinkedHashSet<>();
        boolean several = facts.document().sheets().size() > 1;
        for (ReadRow row : several ? rows : List.<ReadRow>of()) {
            String sheet = part(row.table().listing()).name();
            String first = sheetOf.computeIfAbsent(
                    Stream.of(Column.RADIO, Column.MODE, Column.FREQUENCY)
                            .map(column -> row.cell(column).text())
                            .toList(),
                    key -> sheet);
            if (!first.equals(sheet)) {
                sheets.addAll(List.of(first, sheet));
            }
        }
        if (log.decision(ALL_SHEETS).isEmpty() && !sheets.isEmpty()) {
            Stream<Question.Option> each = sheets.stream()
                    .map(sheet -> new Question.Option(
                            sheet, "--sheet " + Texts.quoted(sheet), chosen -> chosen.withSheet(sheet)));
            log.ask(new Question(
                    "The sheets " + sheets.stream().map(Texts::quoted).collect(joining(", "))
                            + " give the same rows other figures. Which is the device? Choose with --sheet.",
                    Stream.concat(each, Stream.of(Question.Option.take("All of them", ALL_SHEETS)))
                            .toList(),
                    true));
        }
    }
}
