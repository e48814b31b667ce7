package standoff.ui.importing;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import standoff.reading.document.Box;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.controls.Ui;

/** A PDF as its pages, which are drawn as they come into view. They are pictures, so no text can be copied from them. */
final class PagesView extends ScrollPane {
    private static final double GAP = 10;
    private static final double SHARPNESS = 2;

    private final PreviewViewModel model;
    private final Document document;
    private final PdfPages pages;
    private final List<Rectangle2D> sizes = new ArrayList<>();
    private final List<ImageView> pictures = new ArrayList<>();
    private final Set<Integer> wanted = ConcurrentHashMap.newKeySet();
    private final Pane marks = new Pane();
    private final Pane sheet = new Pane();
    private final Scale zoom = new Scale();
    private final ExecutorService painter = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "pages");
        thread.setDaemon(true);
        return thread;
    });

    PagesView(PreviewViewModel model, PdfPages pages) {
        this.model = model;
        this.document = model.opened().document();
        this.pages = pages;
        getStyleClass().add("pages");
        setAccessibleText("The document's pages");
        double top = GAP;
        for (PdfPages.Size size : pages.sizes()) {
            sizes.add(new Rectangle2D(GAP, top, size.width(), size.height()));
            Rectangle paper = Ui.styled(new Rectangle(GAP, top, size.width(), size.height()), "paper");
            ImageView picture = new ImageView();
            picture.relocate(GAP, top);
            picture.setFitWidth(size.width());
            picture.setFitHeight(size.height());
            pictures.add(picture);
            sheet.getChildren().addAll(paper, picture);
            top += size.height() + GAP;
        }
        sheet.getChildren().add(marks);
        sheet.setPrefSize(sizes.stream().mapToDouble(Rectangle2D::getMaxX).max().orElse(1) + GAP, top);
        sheet.getTransforms().add(zoom);
        sheet.setOnMouseClicked(event -> at(event.getX(), event.getY()).ifPresent(model::clicked));
        sheet.cursorProperty()
                .bind(Bindings.when(model.picking()).then(Cursor.CROSSHAIR).otherwise(Cursor.DEFAULT));
        setContent(new Group(sheet));
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setVbarPolicy(ScrollBarPolicy.ALWAYS);
        viewportBoundsProperty().addListener((property, was, now) -> {
            if (now.getWidth() != was.getWidth()) {
                zoom.setX(Math.max(0.1, now.getWidth() / sheet.getPrefWidth()));
                zoom.setY(zoom.getX());
                Platform.runLater(this::reveal);
            }
            draw();
        });
        vvalueProperty().addListener((property, was, now) -> draw());
        Ui.follow(model.state(), state -> mark());
        model.dismissed().addListener((InvalidationListener) set -> mark());
        model.highlighted().addListener((property, was, now) -> {
            mark();
            reveal();
        });
    }

    /** Lets go of the file. */
    void close() {
        wanted.clear();
        painter.execute(pages::close);
        painter.shutdown();
    }

    private double shownHeight() {
        return getViewportBounds().getHeight() / zoom.getY();
    }

    private double shownTop() {
        return getVvalue() * Math.max(0, sheet.getPrefHeight() - shownHeight());
    }

    /** Only the pages in view and their neighbours are kept as pictures. */
    private void draw() {
        for (int i = 0; i < sizes.size() && !painter.isShutdown(); i++) {
            int page = i;
            Rectangle2D size = sizes.get(i);
            if (size.getMaxY() < shownTop() - size.getHeight()
                    || size.getMinY() > shownTop() + shownHeight() + size.getHeight() / 2) {
                wanted.remove(page);
                pictures.get(page).setImage(null);
            } else if (wanted.add(page)) {
                painter.execute(() -> paint(page));
            }
        }
    }

    private void paint(int page) {
        if (wanted.contains(page)) {
            pages.draw(page + 1, SHARPNESS)
                    .map(PagesView::image)
                    .ifPresent(image ->
                            Platform.runLater(() -> pictures.get(page).setImage(wanted.contains(page) ? image : null)));
        }
    }

    static Image image(BufferedImage drawn) {
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        drawn.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return image;
    }

    private Rectangle rectangle(Box box) {
        Rectangle2D page = sizes.get(box.page() - 1);
        return new Rectangle(
                page.getMinX() + box.left() - 2,
                page.getMinY() + box.top() - 1.5,
                box.right() - box.left() + 4,
                box.bottom() - box.top() + 3);
    }

    private void mark() {
        marks.getChildren()
                .setAll(Highlights.of(model).places().stream()
                        .flatMap(mark -> document.boxes(mark.getKey()).stream()
                                .map(box -> Ui.styled(rectangle(box), "page-mark", mark.getValue())))
                        .toList());
    }

    private void reveal() {
        model.highlighted()
                .get()
                .flatMap(place -> document.boxes(place).stream().findFirst())
                .map(this::rectangle)
                .ifPresent(box -> {
                    if (box.getY() < shownTop() + GAP || box.getY() > shownTop() + shownHeight() - 3 * GAP) {
                        setVvalue(Math.max(
                                0,
                                Math.min(
                                        1,
                                        (box.getY() - shownHeight() / 2)
                                                / Math.max(1, sheet.getPrefHeight() - shownHeight()))));
                    }
                });
    }

    private Optional<Place> at(double x, double y) {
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
