package standoff.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import standoff.reading.document.Box;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.controls.PageStrip;
import standoff.ui.controls.Ui;

/** A PDF as its pages, with its figures marked. They are pictures, so no text can be copied from them. */
final class PagesView extends StackPane {
    private final PreviewViewModel model;
    private final Document document;
    private final PageStrip strip = new PageStrip();

    PagesView(PreviewViewModel model, PdfPages pages) {
        this.model = model;
        this.document = model.opened().document();
        HBox zoom = Ui.styled(
                new HBox(
                        zoomButton("−", "Zoom out (Ctrl+−)", strip::zoomOut),
                        zoomButton("Fit", "Fit the page's width (Ctrl+0)", strip::fitWidth),
                        zoomButton("+", "Zoom in (Ctrl++)", strip::zoomIn)),
                "zoom-buttons");
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(zoom, Pos.TOP_RIGHT);
        setMargin(zoom, new Insets(6, 14, 0, 0));
        getChildren().addAll(strip, zoom);
        strip.setFocusTraversable(true);
        strip.setAccessibleText("The document's pages");
        strip.show(pages);
        strip.sheet().setOnMouseClicked(event -> at(event.getX(), event.getY()).ifPresent(model::clicked));
        strip.sheet()
                .cursorProperty()
                .bind(Bindings.when(model.picking()).then(Cursor.CROSSHAIR).otherwise(Cursor.DEFAULT));
        strip.viewportBoundsProperty().addListener((property, was, now) -> {
            if (now.getWidth() != was.getWidth()) {
                Platform.runLater(this::reveal);
            }
        });
        Ui.follow(model.state(), state -> mark());
        model.dismissed().addListener((InvalidationListener) set -> mark());
        model.highlighted().addListener((property, was, now) -> {
            mark();
            reveal();
        });
        model.picture().addListener((property, was, now) -> mark());
        model.visits()
                .addListener((property, was, now) -> shown().flatMap(first -> shownBoxes().stream()
                                .filter(box -> box.page() == first.page())
                                .reduce(Box::union))
                        .ifPresent(box -> strip.zoomTo(rectangle(box).getLayoutBounds())));
    }

    private static Button zoomButton(String text, String name, Runnable action) {
        Button button = Ui.button(text, action, "small");
        button.setAccessibleText(name);
        button.setTooltip(Ui.tip(name));
        return button;
    }

    /** The zoom's keys, which work wherever the focus is in the preview. */
    void zoomBy(KeyEvent key) {
        if (key.isShortcutDown()) {
            switch (key.getCode()) {
                case EQUALS, PLUS, ADD -> strip.zoomIn();
                case MINUS, SUBTRACT -> strip.zoomOut();
                case DIGIT0, NUMPAD0 -> strip.fitWidth();
                default -> {}
            }
        }
    }

    private List<Box> shownBoxes() {
        return model.picture()
                .get()
                .map(List::of)
                .or(() -> model.highlighted().get().map(document::boxes))
                .orElse(List.of());
    }

    private Optional<Box> shown() {
        return shownBoxes().stream().findFirst();
    }

    /** Lets go of the file. */
    void close() {
        strip.close();
    }

    private Rectangle rectangle(Box box) {
        Rectangle2D page = strip.sizes().get(box.page() - 1);
        return new Rectangle(
                page.getMinX() + box.left() - 2,
                page.getMinY() + box.top() - 1.5,
                box.right() - box.left() + 4,
                box.bottom() - box.top() + 3);
    }

    private void mark() {
        strip.overlay()
                .getChildren()
                .setAll(Highlights.of(model).places().stream()
                        .flatMap(mark -> document.boxes(mark.getKey()).stream()
                                .map(box -> Ui.styled(rectangle(box), "page-mark", mark.getValue())))
                        .toList());
        model.picture()
                .get()
                .ifPresent(box -> strip.overlay().getChildren().add(Ui.styled(rectangle(box), "page-mark", "picture")));
    }

    private void reveal() {
        shown().ifPresent(box -> strip.reveal(rectangle(box).getY()));
    }

    private Optional<Place> at(double x, double y) {
        List<Rectangle2D> sizes = strip.sizes();
        return IntStream.range(0, sizes.size())
                .filter(page -> sizes.get(page).contains(x, y))
                .boxed()
                .findFirst()
                .flatMap(page -> document.at(
                        page + 1,
                        x - sizes.get(page).getMinX(),
                        y - sizes.get(page).getMinY()));
    }
}
