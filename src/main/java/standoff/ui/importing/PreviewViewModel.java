package standoff.ui.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import standoff.assessment.AsRead;
import standoff.assessment.Assessment;
import standoff.audit.Audit;
import standoff.files.FileProblem;
import standoff.host.Accepted;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.reading.Picked;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.reading.document.Box;
import standoff.reading.document.Place;
import standoff.reading.resolve.ChoiceKeys;
import standoff.reading.resolve.ReadRow;
import standoff.reading.resolve.UnusedPassage;
import standoff.ui.confirm.ConfirmViewModel;
import standoff.ui.document.OpenedDocument;
import standoff.ui.session.Dialogs;
import standoff.units.DecimalMark;

/** A document on its way in: how it reads under the user's choices so far, and where each value stands in it. */
public final class PreviewViewModel {

    /** The document as it reads now. */
    record State(
            Reading reading,
            Assessment assessment,
            List<Question> questions,
            List<UnusedPassage> passages,
            List<AsRead> topics,
            Audit audit) {}

    /** One input of the device. */
    record Spot(int row, Column column) {}

    private static final int MOST_FILLED = 500;
    private static final Audit NO_AUDIT = new Audit(0, List.of(), List.of(), List.of());

    private final OpenedDocument opened;
    private final Conditions usual;
    private final EffectsViewModel effects;
    private final Dialogs dialogs;
    private final ReadOnlyObjectWrapper<State> state;
    private final ObjectProperty<Optional<Spot>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Place>> highlighted = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Place>> clicks = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Box>> picture = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper visits = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper undoable = new ReadOnlyBooleanWrapper();
    private final BooleanProperty picking = new SimpleBooleanProperty();
    private final Map<String, Place> picked = new HashMap<>();
    private final TicksViewModel ticks;
    private final Deque<Choices> earlier = new ArrayDeque<>();
    private final ObservableSet<Place> dismissed = FXCollections.observableSet();
    private Tier auditTier = Tier.GENERAL;
    private List<String> auditRules = List.of();

    /** {@code usual} are the conditions that hold where the document states none. */
    PreviewViewModel(
            OpenedDocument opened, Reading first, Conditions usual, EffectsViewModel effects, Dialogs dialogs) {
        this.opened = opened;
        this.effects = effects;
        this.usual = usual.distance().bad() ? usual.withDistance(Conditions.DEFAULT.distance()) : usual;
        this.dialogs = dialogs;
        Question unread = new Question(
                "Checking the document was cancelled.",
                List.of(new Question.Option("Check it", "", choices -> choices)),
                true);
        this.state = new ReadOnlyObjectWrapper<>(
                new State(first, Assessment.of(Device.EMPTY), List.of(unread), List.of(), List.of(), NO_AUDIT));
        this.ticks = new TicksViewModel(state.getReadOnlyProperty());
        selected.addListener((property, was, now) -> follow());
        highlighted.addListener((property, was, now) -> picture.set(Optional.empty()));
        update(() -> first);
        selectProblem();
    }

    OpenedDocument opened() {
        return opened;
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    EffectsViewModel effects() {
        return effects;
    }

    TicksViewModel ticks() {
        return ticks;
    }

    Reading reading() {
        return state.get().reading();
    }

    ObjectProperty<Optional<Spot>> selected() {
        return selected;
    }

    /** What the document should show. */
    ObjectProperty<Optional<Place>> highlighted() {
        return highlighted;
    }

    /** What the document should show, where that is no text. */
    ReadOnlyObjectProperty<Optional<Box>> picture() {
        return picture.getReadOnlyProperty();
    }

    /** Counts the times that the user has asked for a close look at what the document shows. */
    ReadOnlyIntegerProperty visits() {
        return visits.getReadOnlyProperty();
    }

    void visit(@Nullable Place place, @Nullable Box box) {
        picking.set(false);
        highlighted.set(Optional.ofNullable(place));
        picture.set(Optional.ofNullable(box));
        visits.set(visits.get() + 1);
    }

    void visit(Spot spot) {
        selected.set(Optional.of(spot));
        follow();
        visits.set(visits.get() + 1);
    }

    /** The last point of the document that was clicked and did not pick a value. */
    ReadOnlyObjectProperty<Optional<Place>> clicks() {
        return clicks.getReadOnlyProperty();
    }

    /** Whether the next figure that is clicked becomes the selected value. */
    BooleanProperty picking() {
        return picking;
    }

    /** The mistakes that the reviewer has set aside, by their places. */
    ObservableSet<Place> dismissed() {
        return dismissed;
    }

    /** Whether the device can be used: it has rows, and nothing that changes the answer is left open. */
    boolean ready() {
        return state.get().questions().isEmpty() && !reading().rows().isEmpty();
    }

    private Optional<Spot> spot() {
        return selected.get()
                .filter(spot ->
                        spot.row < state.get().assessment().device().rows().size());
    }

    private String key(int row) {
        ReadRow found = reading().rows().get(row);
        return reading().resolved().keys.of(found.table().listing, found.entry());
    }

    private Optional<Place> place(Spot spot) {
        ReadRow row = reading().rows().get(spot.row);
        boolean stated = !row.cell(spot.column).blank();
        return Optional.ofNullable(
                        stated ? row.origin(spot.column).place() : row.entry().place())
                .or(() -> Optional.ofNullable(picked.get(key(spot.row) + spot.column)));
    }

    private void follow() {
        highlighted.set(spot().flatMap(this::place));
        picking.set(spot().flatMap(spot -> state.get().assessment().problem(spot.row, spot.column))
                .isPresent());
    }

    private void selectProblem() {
        state.get()
                .assessment()
                .problems()
                .filter(problem -> problem.row() >= 0 && problem.column() != null)
                .findFirst()
                .ifPresent(problem ->
                        selected.set(Optional.of(new Spot(problem.row(), requireNonNull(problem.column())))));
    }

    /** The selected value as it is typed. */
    String value() {
        return spot().map(
                        spot -> reading().rows().get(spot.row).cell(spot.column).textWithUnit())
                .orElse("");
    }

    /** Where the selected value came from, or what is wrong with it. */
    String provenance() {
        return spot().map(spot -> {
                    ReadRow row = reading().rows().get(spot.row);
                    String origin = Stream.of(
                                    place(spot)
                                            .map(reading().document()::describe)
                                            .orElse(""),
                                    row.origin(spot.column).how())
                            .filter(part -> !part.isEmpty())
                            .collect(joining(", "));
                    return spot.column.title() + ": "
                            + state.get()
                                    .assessment()
                                    .problem(spot.row, spot.column)
                                    .map(problem -> row.cell(spot.column).blank()
                                            ? "missing. Type it, or click it in the document."
                                            : problem)
                                    .orElse(row.cell(spot.column).blank() ? "the document gives none." : origin + ".");
                })
                .orElse("Select a value to see where it came from.");
    }

    /** Gives the selected cell this value. One that was missing goes to each row of that radio which lacks it. */
    void type(String text) {
        spot().ifPresent(spot -> set(spot, text, null));
    }

    private void set(Spot spot, String text, @Nullable Place from) {
        List<Row> rows = state.get().assessment().device().rows();
        boolean missing = rows.get(spot.row).cell(spot.column).blank()
                && state.get().assessment().problem(spot.row, spot.column).isPresent();
        Choices choices = reading().choices();
        for (int row = 0, filled = 0; row < rows.size() && filled < MOST_FILLED; row++) {
            if (row == spot.row
                    || (missing
                            && spot.column != Column.POWER
                            && rows.get(row).radio().equals(rows.get(spot.row).radio())
                            && rows.get(row).cell(spot.column).blank())) {
                Setting setting = new Setting(key(row), spot.column, text, true);
                choices = choices.with(setting);
                picked.compute(key(row) + spot.column, (key, was) -> from);
                filled++;
            }
        }
        Choices wanted = choices;
        choose(any -> wanted);
        if (missing) {
            selectProblem();
        }
    }

    /** A click in the document picks the figure there, or else selects the value that came from it. */
    void clicked(Place point) {
        Optional<Picked> figure = Picked.at(reading(), point);
        if (picking.get() && figure.isPresent() && spot().isPresent()) {
            String text = figure.get().text();
            set(
                    spot().get(),
                    reading().mark() == DecimalMark.COMMA
                            ? text.replace(',', '.')
                            : reading().mark() == DecimalMark.POINT ? text.replaceAll("(?<=\\d),(?=\\d{3})", "") : text,
                    figure.get().place());
            return;
        }
        IntStream.range(0, state.get().assessment().device().rows().size())
                .boxed()
                .flatMap(row -> Column.ALL.stream().map(column -> new Spot(row, column)))
                .filter(spot ->
                        !reading().rows().get(spot.row).cell(spot.column).blank()
                                && place(spot)
                                        .filter(place -> place.column() >= 0 && place.meets(point))
                                        .isPresent())
                .findFirst()
                .ifPresent(spot -> selected.set(Optional.of(spot)));
        clicks.set(Optional.of(point));
    }

    /** Gives every row this distance. */
    void setDistance(Cell distance) {
        Setting setting = new Setting("", Column.DISTANCE, distance.textWithUnit(), true);
        choose(choices -> choices.with(setting));
    }

    /** The first distance that stands in the document. */
    Optional<Spot> statedDistance() {
        return IntStream.range(0, reading().rows().size())
                .filter(row -> !reading().rows().get(row).cell(Column.DISTANCE).blank())
                .mapToObj(row -> new Spot(row, Column.DISTANCE))
                .filter(spot -> place(spot).isPresent())
                .findFirst();
    }

    void visitDistance() {
        statedDistance().flatMap(this::place).ifPresent(place -> visit(place, null));
    }

    void leaveOutRow() {
        spot().ifPresent(spot -> decide(key(spot.row), false));
    }

    void leaveOutTable() {
        spot().ifPresent(spot -> decide(
                reading().resolved().keys.of(reading().rows().get(spot.row).table().listing), false));
    }

    void addRow() {
        decide(ChoiceKeys.addedRow(reading().choices().decided().size() + 1), true);
        selectProblem();
    }

    private void decide(String key, boolean taken) {
        choose(choices -> choices.deciding(key, taken));
    }

    void choose(UnaryOperator<Choices> change) {
        Reading now = reading();
        if (update(() -> now.with(change.apply(now.choices())))) {
            earlier.push(now.choices());
            undoable.set(true);
        }
    }

    ReadOnlyBooleanProperty undoable() {
        return undoable.getReadOnlyProperty();
    }

    void undo() {
        Reading now = reading();
        Choices before = earlier.peek();
        if (before != null && update(() -> now.with(before))) {
            earlier.pop();
            undoable.set(!earlier.isEmpty());
        }
    }

    /** With no rule sets, each section is held to its own. The tier holds where the document states none. */
    void auditUnder(List<String> ruleSets, Tier tier) {
        auditRules = ruleSets;
        auditTier = tier;
        Reading now = reading();
        update(() -> now);
    }

    private Audit audit(Reading reading) {
        Conditions conditions =
                Conditions.DEFAULT.withTier(auditTier).withRuleSets(auditRules.isEmpty() ? List.of("fcc") : auditRules);
        boolean same = auditRules.equals(reading.choices().ruleSets());
        return Audit.of(
                same ? reading : reading.with(reading.choices().withRuleSets(auditRules)),
                reading.conditionsOver(conditions));
    }

    private boolean update(Supplier<Reading> read) {
        try {
            Optional<State> next = dialogs.await("Reading the document", progress -> {
                Reading reading = read.get();
                Device device = Accepted.asRead(reading).project(usual).baseline();
                List<Question> questions = reading.questions(reading.conditionsOver(
                        usual.withRuleSets(device.conditions().ruleSets())));
                boolean settled = questions.stream().noneMatch(Question::holdsUpAudit);
                Assessment assessment = Assessment.of(device);
                return new State(
                        reading,
                        assessment,
                        questions,
                        reading.toConfirm(),
                        questions.isEmpty() && !device.rows().isEmpty()
                                ? ConfirmViewModel.topicsOf(assessment)
                                : List.of(),
                        settled ? audit(reading) : NO_AUDIT);
            });
            next.ifPresent(state::set);
            follow();
            return next.isPresent();
        } catch (FileProblem e) {
            dialogs.error("The document cannot be read that way", e.getMessage());
            return false;
        }
    }
}
