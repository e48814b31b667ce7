package standoff.ui.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import standoff.project.Column;
import standoff.project.Note;
import standoff.project.Topic;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.resolve.UnusedPassage;
import standoff.ui.confirm.PassageView;
import standoff.ui.confirm.TopicView;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The preview's one panel: each topic's tick, over what was read and what was left. */
final class TopicsView extends StackPane {
    private static final Map<Choices.Radios, String> RADIOS = new EnumMap<>(Map.of(
            Choices.Radios.ONE, "One radio: the rows take turns",
            Choices.Radios.PER_LABEL, "A radio for each label",
            Choices.Radios.PER_TECHNOLOGY, "A radio for each technology",
            Choices.Radios.PER_PATH, "A radio for each technology, Wi-Fi band and antenna"));

    private final PreviewViewModel model;
    private final Map<Topic, TopicView> topics = new EnumMap<>(Topic.class);
    private final DistanceView distance;
    private final MenuButton radios;
    private final HBox radiosRow;
    private final TitledPane remarks = Ui.styled(new TitledPane(), "dense", "remarks");
    private final ScrollPane scroller;

    TopicsView(PreviewViewModel model) {
        this.model = model;
        distance = new DistanceView(model);
        radios = Ui.styled(
                Ui.menu(
                        "read-radios",
                        () -> RADIOS.entrySet().stream()
                                .map(each -> Ui.item(
                                        each.getValue(),
                                        () -> model.choose(choices -> choices.withRadios(each.getKey()))))
                                .toList()),
                "small");
        radiosRow = Ui.row(Ui.caption("The rows make", radios), radios);
        add(Topic.TRANSMITTERS, new RowsView(model));
        add(Topic.DISTANCE, distance);
        add(Topic.TOGETHER, radiosRow);
        remarks.setExpanded(false);
        remarks.setAnimated(false);
        VBox all = Ui.styled(new VBox(), "topics");
        all.getChildren().addAll(topics.values());
        all.getChildren().add(remarks);
        scroller = Ui.scrolling(all);
        getChildren().add(scroller);
        Ui.follow(model.state(), this::show);
        model.ticks()
                .follow(() -> topics.forEach((topic, view) -> {
                    view.setTickable(model.ticks().needed() && model.ready());
                    view.tick().setSelected(model.ticks().ticked(topic));
                }));
    }

    private void add(Topic topic, Node values) {
        topics.put(
                topic,
                new TopicView(
                        topic,
                        on -> model.ticks().tick(topic, on && (topic != Topic.DISTANCE || distance.commit())),
                        values));
    }

    void focusFirst() {
        CheckBox first = view(Topic.TRANSMITTERS).tick();
        (model.picking().get() || !first.isVisible() ? lookup("#as-read") : first).requestFocus();
    }

    void toggle(Topic topic) {
        view(topic).toggleIn(scroller);
    }

    private TopicView view(Topic topic) {
        return requireNonNull(topics.get(topic));
    }

    private void show(PreviewViewModel.State state) {
        topics.forEach((topic, view) -> {
            view.show(state.topics().stream()
                    .filter(each -> each.topic() == topic)
                    .findFirst());
            view.quote(
                    state.passages().stream()
                            .filter(each -> each.topic() == topic)
                            .toList(),
                    this::passage);
        });
        Reading reading = state.reading();
        Choices.Radios chosen = reading.choices().radios();
        radios.setText(
                chosen == null ? Texts.count(state.assessment().index().radios().size(), "radio") : RADIOS.get(chosen));
        Ui.show(
                radiosRow,
                reading.rows().size() > 1 && reading.rows().stream().anyMatch(row -> !row.hasColumn(Column.RADIO)));
        List<Note> notes = reading.project().notes();
        remarks.setText("How it was read: " + Texts.count(notes.size(), "note"));
        remarks.setContent(
                Ui.paragraph(notes.stream().limit(100).map(Note::message).collect(joining("\n")), "muted"));
        remarks.setExpanded(remarks.isExpanded() || !model.ticks().needed());
        Ui.show(remarks, !notes.isEmpty());
    }

    private PassageView passage(UnusedPassage passage) {
        PassageView view = new PassageView(passage.quote());
        if (passage.worsens()) {
            view.markWorsening();
        }
        if (passage.place() != null || passage.box() != null) {
            view.onVisit(() -> model.visit(passage.place(), passage.box()));
        }
        Question.Option take = passage.take();
        if (take != null) {
            view.offer(take.label(), () -> {
                // The button is about to go, and the focus would go back to the top with it.
                view(passage.topic()).tick().requestFocus();
                model.choose(take.choose());
            });
        }
        return view;
    }
}
