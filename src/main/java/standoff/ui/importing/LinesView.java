package standoff.ui.importing;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.ui.controls.Ui;
import standoff.vocabulary.Numerals;

/** A document that has no pages, as its headings, paragraphs and tables. */
final class LinesView extends ListView<Place> {
    private static final Pattern PIECE = Pattern.compile("\\S+\\s*");
    private static final int LONGEST_SHOWN = 3_000;
    private static final int MOST_COLUMNS = 60;

    private final PreviewViewModel model;
    private final Document document;
    private final Map<Integer, List<Double>> widths = new HashMap<>();
    private Highlights highlights;

    LinesView(PreviewViewModel model) {
        this.model = model;
        this.document = model.opened().document();
        this.highlights = Highlights.of(model);
        getStyleClass().add("lines");
        setAccessibleText("The document as written");
        for (int part = 0; part < document.parts().size(); part++) {
            int index = part;
            getItems()
                    .addAll(IntStream.range(
                                    0, document.parts().get(part).lines().size())
                            .mapToObj(line -> Place.ofLine(index, line))
                            .toList());
        }
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Place place, boolean empty) {
                super.updateItem(place, empty);
                setGraphic(empty || place == null ? null : line(place));
            }
        });
        Ui.follow(model.state(), state -> mark());
        model.dismissed().addListener((InvalidationListener) set -> mark());
        model.highlighted().addListener((property, was, now) -> {
            mark();
            reveal();
        });
        model.visits().addListener((property, was, now) -> reveal());
        Platform.runLater(this::reveal);
    }

    private void mark() {
        highlights = Highlights.of(model);
        refresh();
    }

    private void reveal() {
        model.highlighted()
                .get()
                .ifPresent(place -> scrollTo(Math.max(
                        0,
                        Collections.binarySearch(getItems(), Place.ofLine(place.part(), place.line()), Place.IN_ORDER)
                                - 6)));
    }

    private Node line(Place place) {
        Part part = document.parts().get(place.part());
        Line line = document.line(place);
        List<Integer> filled = line.filled();
        Region shown;
        if (filled.size() == 1 && !Numerals.isValue(line.text())) {
            shown = Ui.styled(
                    text(place.inColumn(filled.get(0))),
                    part.kind() == Part.Kind.HEADING ? "line-heading" : "line-text");
            shown.prefWidthProperty().bind(widthProperty().subtract(40));
        } else {
            shown = cells(place, line, widths.computeIfAbsent(place.part(), key -> widths(part)));
        }
        Ui.flag(shown, "faint", part.hidden() || line.looks().hidden());
        boolean titled = place.line() == 0 && part.kind() == Part.Kind.SHEET;
        return titled ? new VBox(Ui.label(part.name() + (part.hidden() ? " (hidden)" : ""), "strong"), shown) : shown;
    }

    private HBox cells(Place place, Line line, List<Double> columns) {
        HBox cells = new HBox();
        Region last = null;
        for (int column = 0; column < Math.min(line.cells().size(), MOST_COLUMNS); column++) {
            double width = column < columns.size() ? columns.get(column) : 80;
            if (last != null && line.looks().spanned().contains(column)) {
                width += last.getPrefWidth();
            } else {
                last = Ui.styled(text(place.inColumn(column)), "line-cell");
                cells.getChildren().add(last);
            }
            last.setPrefWidth(width);
            last.setMinWidth(width);
        }
        return cells;
    }

    /** Each column is as wide as its longest word, and wider for long text. */
    private static List<Double> widths(Part part) {
        List<Line> sample = part.lines().stream()
                .limit(100)
                .filter(line -> line.filled().size() > 1)
                .toList();
        return IntStream.range(
                        0,
                        sample.stream()
                                .mapToInt(line -> line.cells().size())
                                .max()
                                .orElse(0))
                .mapToObj(column -> sample.stream()
                        .filter(line -> !line.looks().spanned().contains(column))
                        .map(line -> line.cell(column))
                        .mapToDouble(cell -> Math.max(
                                cell.length() / 3.0,
                                Arrays.stream(cell.split("\\s+", -1))
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(0)))
                        .max()
                        .orElse(0))
                .map(letters -> Math.min(260, 14 + 7.4 * letters))
                .toList();
    }

    /** A word at a time, so that a figure can be marked and clicked. */
    private TextFlow text(Place cell) {
        String text = document.text(cell);
        TextFlow flow = new TextFlow();
        PIECE.matcher(text)
                .region(0, Math.min(text.length(), LONGEST_SHOWN))
                .results()
                .forEach(piece -> {
                    Place place = cell.between(
                            piece.start(), piece.start() + piece.group().strip().length());
                    Label word = Ui.label(piece.group().replaceAll("\\s+", " "), "word");
                    Optional.of(highlights.at(place))
                            .filter(style -> !style.isEmpty())
                            .ifPresent(word.getStyleClass()::add);
                    word.setOnMouseClicked(event -> model.clicked(place));
                    flow.getChildren().add(word);
                });
        return flow;
    }
}
