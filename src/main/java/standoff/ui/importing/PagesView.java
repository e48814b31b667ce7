package standoff.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.shape.Rectangle;
import standoff.reading.document.Box;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.controls.PageStrip;
import standoff.ui.controls.Ui;
import standoff.ui.controls.ZoomedPages;

/** A PDF as its pages, with its figures marked. They are pictures, so no text can be copied from them. */
final class PagesView extends ZoomedPages {
    private final PreviewViewModel model;
    private final Document document;
    private final PageStrip strip = strip();

    PagesView(PreviewViewModel model, PdfPages pages) {
        super("The document's pages");
        this.model = model;
        this.document = model.opened().document();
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
