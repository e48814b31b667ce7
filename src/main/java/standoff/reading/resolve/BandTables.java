package standoff.reading.resolve;

import static java.util.stream.Collectors.joining;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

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
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Document;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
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
    private static final String REPORTED = "reported sar";
    private static final String ALL_SHEETS = "all sheets";

    private final ReadingLog log;

    BandTables(ReadingLog log) {
        this.log = log;
    }

    /** The parts that are read: no hidden sheet, and of a workbook only the sheet that is asked for, if one is. */
    public static Predicate<Part> wanted(Document document, String sheet) {
        Part only = sheet.isEmpty() ? null : named(document, sheet);
        return part -> part.kind() != Part.Kind.SHEET
                || (only == null ? !part.hidden() : part.name().equals(only.name()));
    }

    private static Part named(Document document, String name) {
        List<Part> tables = those(
                document.parts(), part -> part.kind().tabular() && !part.name().isEmpty());
        List<Part> named = those(tables, part -> part.name().equalsIgnoreCase(name.strip()));
        List<Integer> numbered = indices(tables.size(), i -> name.strip().equals(Integer.toString(i + 1)));
        if (named.isEmpty() && numbered.isEmpty()) {
            throw new FileProblem(
                    document.source() + ", --sheet " + Texts.quoted(name) + ": there is none of that name; choose from "
                            + quoted(tables.stream().map(Part::name)) + ".");
        }
        return named.isEmpty() ? tables.get(numbered.get(0)) : named.get(0);
    }

    private static String quoted(Stream<String> names) {
        return names.map(Texts::quoted).collect(joining(", "));
    }

    private Part part(Listing listing) {
        return log.document.part(listing.place());
    }

    List<Listing> pick() {
        String sheet = log.choices.sheet();
        String only = sheet.isEmpty() ? "" : named(log.document, sheet).name();
        List<Part> sheets = log.document.parts(Part.Kind.SHEET);
        for (Part hidden : those(sheets, each -> each.hidden() && !each.name().equals(only))) {
            log.warn("hidden", "Sheet " + (sheets.indexOf(hidden) + 1) + " is hidden, and was not read.", null);
        }
        List<Listing> bands = new ArrayList<>();
        List<Listing> others = new ArrayList<>();
        for (Listing listing : log.facts.listings()) {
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
        if (bands.isEmpty() && log.facts.figures(Meaning.POWER).isEmpty()) {
            // With nothing else to read, its rows say which column is missing.
            bands.addAll(those(others, Listing::mayGiveRows));
            others.removeAll(bands);
        }
        others.forEach(this::account);
        return bands;
    }

    private void account(Listing listing) {
        log.guessed = true;
        if (listing.purpose() == TablePurpose.LIMITS) {
            log.aside(listing.place(), "a table of limits");
        } else if (TablePurpose.mayHoldPowers(listing)
                || (listing.purpose() == TablePurpose.UNKNOWN && log.facts.isShort())) {
            String what = "A table was not read, since no header says which column is a power: "
                    + log.document.text(listing.place());
            Option read = Option.take("Read it", log.keys.of(listing));
            log.doubt(new Doubt(Topic.TRANSMITTERS, what, listing.place(), read, null, null, 0));
        } else if (listing.purpose() == TablePurpose.UNKNOWN) {
            log.aside(listing.place(), "a table that names no frequency, power or gain");
        }
    }

    private boolean chosenAsPower(Listing listing) {
        Predicate<String> headed = key ->
                listing.has(header -> Texts.folded(Texts.label(header.text())).equals(key));
        Predicate<String> numbered = key ->
                Numerals.isPlain(key) && log.facts.listings(TablePurpose.BANDS).isEmpty();
        return log.choices.columns().entrySet().stream()
                .filter(choice -> choice.getValue().meaning() == Meaning.POWER)
                .map(choice -> Texts.folded(choice.getKey()))
                .anyMatch(headed.or(numbered).and(any -> listing.purpose() != TablePurpose.LIMITS));
    }

    /** A listing of one blank row for each that the user has added. A SAR test's report starts with one. */
    List<Listing> added() {
        return IntStream.rangeClosed(1, log.choices.decided().size() + 1)
                .mapToObj(ChoiceKeys::addedRow)
                .filter(key -> log.decision(key).orElse(log.about.sarReport && key.equals(ChoiceKeys.addedRow(1))))
                .map(this::blank)
                .toList();
    }

    private Listing blank(String key) {
        Passage first = log.facts.passages().stream().findFirst().orElse(null);
        if (first == null && log.facts.listings().isEmpty()) {
            throw new FileProblem(log.document.source() + " is empty.");
        }
        Place place = first == null ? log.facts.listings().get(0).place() : first.place();
        Section section = first == null ? log.facts.listings().get(0).section() : first.section();
        List<PlacedCell> cells = List.of(new PlacedCell("Added radio", place.wholeLine()));
        Listing listing = Listing.ofFigures(List.of(Header.of(Column.RADIO.header())), cells, section.root());
        log.keys.name(listing, key);
        return listing;
    }

    /** Until its reported values are given, nothing else is worth asking of a SAR test's report. */
    void askForReportedSar(List<ReadRow> rows) {
        Predicate<ReadRow> blank =
                row -> Column.MEASUREMENTS.stream().map(row::cell).allMatch(Cell::blank);
        if (log.about.sarReport
                && log.decision(REPORTED).isEmpty()
                && rows.stream().allMatch(blank)) {
            String text =
                    "This is the report of a SAR test, so its tables were not read. Standoff needs only each radio's highest reported SAR, with its frequency and distance."
                            + log.quote(" It says ", log.facts.sentences(), 3, 160)
                            + " Enter them in a band table, or for one radio add, for example, --set sar-1g=0.82 --set frequency=2437 --set distance=5mm.";
            log.questions.clear();
            log.ask(new Question(text, List.of(Option.leaveOut("Enter them by hand", REPORTED)), false));
        }
    }

    /** Two sheets with rows of the same names, and other figures, may be two versions of one table. */
    void askAboutVersions(List<ReadRow> rows) {
        Map<List<String>, String> sheetOf = new HashMap<>();
        Set<String> sheets = new LinkedHashSet<>();
        for (ReadRow row : log.document.parts(Part.Kind.SHEET).size() > 1 ? rows : List.<ReadRow>of()) {
            String sheet = part(row.table().listing).name();
            Stream<Column> names = Stream.of(Column.RADIO, Column.MODE, Column.FREQUENCY);
            String first =
                    sheetOf.computeIfAbsent(names.map(row::cell).map(Cell::text).toList(), key -> sheet);
            sheets.addAll(first.equals(sheet) ? List.of() : List.of(first, sheet));
        }
        if (log.decision(ALL_SHEETS).isEmpty() && !sheets.isEmpty()) {
            String text = "The sheets " + quoted(sheets.stream())
                    + " have rows of the same names. Which is the device? Choose with --sheet.";
            List<Option> each = sheets.stream().map(Option::sheet).toList();
            log.ask(new Question(text, concat(each, List.of(Option.take("All of them", ALL_SHEETS))), true));
        }
    }
}
