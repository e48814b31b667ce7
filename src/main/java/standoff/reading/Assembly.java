package standoff.reading;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.RowEdits;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Setting;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.reading.facts.SetAside;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.vocabulary.Header;

/** Makes a device of a document's facts, step by step. */
final class Assembly {
    static final String ADDED = "added row ";

    final Facts facts;
    final Ledger ledger;
    final boolean ours;
    final DecimalMark mark;
    final Citations citations;
    final List<ResolvedTable> tables = new ArrayList<>();
    final List<ReadRow> found;
    final List<ReadRow> rows;
    final Surroundings surroundings;
    final Optional<Cell> distance;
    final Device device;
    final boolean oneUnnamedRadio;
    final List<Setting> unmatchedSettings;

    Assembly(Facts all, Choices choices) {
        this.ours = OwnExport.is(all);
        this.facts = ours ? OwnExport.trimmed(all) : all;
        this.ledger = new Ledger(new ChoiceKeys(facts), choices.picks());
        this.citations = new Citations(facts);
        facts.document().notes().forEach(note -> ledger.note(note.code(), note.message()));
        facts.asides().stream()
                .filter(SetAside::worthAFinding)
                .forEach(aside -> ledger.note(
                        "line-left-out",
                        ledger.handles.quote(aside.place()) + " was left out: " + aside.reason() + "."));

        Tables picker = new Tables(facts, choices, ledger);
        List<Listing> bands = new ArrayList<>(picker.bands(ours));
        bands.removeIf(listing -> ours && !OwnExport.holdsInputs(listing));
        this.mark = ours
                ? DecimalMark.POINT
                : choices.mark() == DecimalMark.UNKNOWN ? Marks.of(facts, bands) : choices.mark();
        Lists.of(facts, List.copyOf(bands), mark, ledger).stream()
                .filter(list -> !ledger.leavesOut(ledger.handles.of(list)))
                .forEach(bands::add);
        bands.sort(comparing(Listing::place, Place.IN_ORDER));

        choices.picks().decided().keySet().stream()
                .filter(key -> key.startsWith(ADDED) && !key.contains(",") && !ledger.leavesOut(key))
                .map(this::blank)
                .forEach(bands::add);

        Scope scope = new Scope(facts, bands, mark, ledger);
        Gaps gaps = new Gaps(ledger);
        Rows reader = new Rows(facts, mark, ledger, gaps, ours);
        Remarks remarks = new Remarks(facts, ledger);
        for (Listing listing : bands) {
            int first = reader.all().size();
            tables.add(reader.read(scope.table(listing), choices));
            if (!ours) {
                remarks.tryOn(
                        tables.get(tables.size() - 1),
                        reader.all().subList(first, reader.all().size()));
            }
        }
        this.found = reader.all();
        this.unmatchedSettings = gaps.finish();
        if (mark == DecimalMark.UNKNOWN) {
            Marks.ask(facts.document(), found, ledger);
        }
        PrintedResults results = new PrintedResults(facts, mark, ledger);
        if (!ours) {
            Confirmations confirmations = new Confirmations(facts, mark, ledger);
            confirmations.confirmSlots(found, Conditions.DEFAULT);
            confirmations.confirmFigures(found, Conditions.DEFAULT);
            confirmations.confirmForms(found, Conditions.DEFAULT);
        }
        List<ReadRow> distinct = ours ? found : new Repeats(citations).distinct(found);
        found.stream()
                .filter(row -> row.original() != null)
                .forEach(row -> ledger.aside(row.entry().place(), "a row that is printed again"));

        Statements together = new Statements(
                ours ? new Facts(facts.document(), List.of(), List.of(), List.of(), List.of(), true) : facts);
        Radios radios = new Radios(distinct, choices.radios(), ledger);
        radios.name(together);
        this.rows = ours ? distinct : Copies.of(facts, distinct, ledger);
        this.oneUnnamedRadio = !rows.isEmpty() && radios.oneUnnamed();
        this.surroundings = new Surroundings(facts, rows, ledger, ours);
        if (!ours && !rows.isEmpty()) {
            picker.askAboutVersions(rows);
            picker.askAboutResultsAlone(rows);
            new OpenFigures(facts, rows, scope.claims(), mark, ledger).account();
            results.askAboutWhatNoRowGives(rows);
            results.holdToResults(found, surroundings.over(Conditions.DEFAULT));
        }
        this.distance = Separation.of(facts, rows, ledger, ours);
        this.device = device(new Combinations(together));
    }

    private Listing blank(String key) {
        List<Part> parts = facts.document().parts();
        Place start = Place.ofLine(
                IntStream.range(0, parts.size())
                        .filter(part -> !parts.get(part).lines().isEmpty())
                        .findFirst()
                        .orElse(0),
                0);
        Section root = facts.passages().stream()
                .map(Passage::section)
                .findFirst()
                .or(() -> facts.listings().stream().map(Listing::section).findFirst())
                .map(section -> section.outwards().get(section.depth()))
                .orElseThrow(() -> new FileProblem(facts.document().source() + " is empty."));
        Listing listing = new Listing(List.of(Header.of("Radio")), start, root);
        listing.add(List.of("Added radio"), start, List.of(start), Looks.PLAIN, root);
        ledger.handles.name(listing, key);
        return listing;
    }

    private Device device(Combinations together) {
        List<Map<Column, Cell>> block = new ArrayList<>(rows.size());
        for (ReadRow row : rows) {
            Map<Column, Cell> cells = row.copyOfCells();
            if (distance.isPresent()
                    && (ours || !row.owns(Column.DISTANCE))
                    && Separation.same(distance.get(), row.cell(Column.DISTANCE))) {

                cells.remove(Column.DISTANCE);
            }
            block.add(cells);
        }
        try {
            Device made = RowEdits.put(Device.EMPTY, 0, block).withConditions(conditionsOver(Conditions.DEFAULT));
            return rows.isEmpty() ? made : made.withCombinations(together.of(made, rows, ledger));
        } catch (BadValueException e) {
            throw new FileProblem(facts.document().source() + ": " + e.getMessage() + ".");
        }
    }

    Conditions conditionsOver(Conditions others) {
        return surroundings.over(others.withDistance(distance.orElse(others.distance())));
    }
}
