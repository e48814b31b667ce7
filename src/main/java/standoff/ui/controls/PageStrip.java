package standoff.ui.controls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import standoff.reading.source.pdf.PdfPages;

/** A PDF's pages one under another, as wide as the pane until they are zoomed. They are drawn as they come into view. */
public final class PageStrip extends ScrollPane {
    private static final double GAP = 10;
    private static final double STEP = 1.25;
    private static final double MOST_MAGNIFIED = 5;

    /** In pixels to the point: small print in a table is easily read at this size. */
    private static final double READABLE = 1.5;

    private final List<Rectangle2D> sizes = new ArrayList<>();
    private final List<ImageView> pictures = new ArrayList<>();

    /** By page, the pixels to the point that it is being drawn at. */
    private final Map<Integer, Double> wanted = new ConcurrentHashMap<>();

    private final Pane papers = new Pane();
    private final Pane overlay = new Pane();
    private final Pane sheet = new Pane(papers, overlay);
    private final Scale zoom = new Scale();
    private final ExecutorService painter = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "pages");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable PdfPages pages;

    /** How many times the pane's width the sheet is. */
    private double magnified = 1;

    public PageStrip() {
        getStyleClass().add("pages");
        sheet.getTransforms().add(zoom);
        setContent(new Group(sheet));
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setVbarPolicy(ScrollBarPolicy.ALWAYS);
        viewportBoundsProperty().addListener((property, was, now) -> draw());
        vvalueProperty().addListener((property, was, now) -> draw());
        addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown()) {
                event.consume();
                Point2D pointer = sheet.sceneToLocal(event.getSceneX(), event.getSceneY());
                magnify(magnified * Math.pow(STEP, event.getDeltaY() / 40), pointer, event.getX(), event.getY());
            }
        });
    }

    public void zoomIn() {
        magnify(magnified * STEP, middle());
    }

    public void zoomOut() {
        magnify(magnified / STEP, middle());
    }

    public void fitWidth() {
        magnify(1, middle());
    }

    /** Brings a part of the sheet to the middle, large enough to read, or as large as shows all of it. */
    public void zoomTo(Bounds part) {
        double whole = Math.min(
                getViewportBounds().getWidth() / (part.getWidth() + 2 * GAP),
                getViewportBounds().getHeight() / (part.getHeight() + 2 * GAP));
        double readable = Math.max(zoom.getX(), Math.max(READABLE, STEP * fitting()));
        magnify(Math.min(whole, readable) / fitting(), new Point2D(part.getCenterX(), part.getCenterY()));
    }

    private Point2D middle() {
        return new Point2D(
                getHvalue() * (sheet.getPrefWidth() - shownWidth()) + shownWidth() / 2, shownTop() + shownHeight() / 2);
    }

    private void magnify(double times, Point2D middle) {
        magnify(
                times,
                middle,
                getViewportBounds().getWidth() / 2,
                getViewportBounds().getHeight() / 2);
    }

    /** Afterwards that point of the sheet is at x and y of the pane. */
    private void magnify(double times, Point2D point, double x, double y) {
        magnified = Math.max(1, Math.min(MOST_MAGNIFIED, times));
        setHbarPolicy(magnified > 1 ? ScrollBarPolicy.ALWAYS : ScrollBarPolicy.NEVER);
        scale();
        // The skin moves the scroll bars when it sees the new size, so it must see that first.
        layout();
        setHvalue(share(point.getX() - x / zoom.getX(), sheet.getPrefWidth() - shownWidth()));
        setVvalue(share(point.getY() - y / zoom.getY(), sheet.getPrefHeight() - shownHeight()));
        draw();
    }

    private static double share(double offset, double range) {
        return Math.max(0, Math.min(1, offset / Math.max(1, range)));
    }

    /** Takes the pages over, in place of any before. The old pictures stay until the new ones are drawn. */
    public void show(PdfPages shown) {
        release();
        pages = shown;
        sizes.clear();
        papers.getChildren().clear();
        double top = GAP;
        for (PdfPages.Size size : shown.sizes()) {
            if (pictures.size() == sizes.size()) {
                pictures.add(new ImageView());
            }
            ImageView picture = pictures.get(sizes.size());
            sizes.add(new Rectangle2D(GAP, top, size.width(), size.height()));
            picture.relocate(GAP, top);
            picture.setFitWidth(size.width());
            picture.setFitHeight(size.height());
            papers.getChildren()
                    .addAll(Ui.styled(new Rectangle(GAP, top, size.width(), size.height()), "paper"), picture);
            top += size.height() + GAP;
        }
        sheet.setPrefSize(sizes.stream().mapToDouble(Rectangle2D::getMaxX).max().orElse(1) + GAP, top);
        draw();
    }

    /** What lies over the pages, in points. */
    public Pane overlay() {
        return overlay;
    }

    /** The pages and their overlay. */
    public Pane sheet() {
        return sheet;
    }

    /** Where each page lies on the sheet. */
    public List<Rectangle2D> sizes() {
        return Collections.unmodifiableList(sizes);
    }

    /** Scrolls this height of the sheet into view, if it is not. */
    public void reveal(double y) {
        if (y < shownTop() + GAP || y > shownTop() + shownHeight() - 3 * GAP) {
            setVvalue(share(y - shownHeight() / 2, sheet.getPrefHeight() - shownHeight()));
        }
    }

    private void release() {
        wanted.clear();
        if (pages != null) {
            painter.execute(pages::close);
        }
        pages = null;
    }

    /** Lets go of the file. */
    public void close() {
        release();
        painter.shutdown();
    }

    private double fitting() {
        return Math.max(0.1, getViewportBounds().getWidth() / sheet.getPrefWidth());
    }

    private void scale() {
        zoom.setX(fitting() * magnified);
        zoom.setY(zoom.getX());
    }

    private double shownWidth() {
        return getViewportBounds().getWidth() / zoom.getX();
    }

    private double shownHeight() {
        return getViewportBounds().getHeight() / zoom.getY();
    }

    private double shownTop() {
        return getVvalue() * Math.max(0, sheet.getPrefHeight() - shownHeight());
    }

    /** Only the pages in view and their neighbours are kept as pictures. */
    private void draw() {
        PdfPages shown = pages;
        if (shown == null) {
            return;
        }
        scale();
        // Finer than the screen, since a page does not lie on whole pixels; in steps, so that a zoom seldom redraws.
        double sharpness = Math.ceil(3 * zoom.getX() * Screen.getPrimary().getOutputScaleX()) / 2;
        for (int i = 0; i < sizes.size(); i++) {
            int page = i;
            Rectangle2D size = sizes.get(i);
            if (size.getMaxY() < shownTop() - size.getHeight() / 2
                    || size.getMinY() > shownTop() + shownHeight() + size.getHeight() / 2) {
                wanted.remove(page);
                pictures.get(page).setImage(null);
            } else if (!isWanted(page, sharpness) && (!wanted.containsKey(page) || inView(size))) {
                wanted.put(page, sharpness);
                painter.execute(() -> paint(shown, page, sharpness));
            }
        }
    }

    private boolean inView(Rectangle2D page) {
        return page.getMaxY() > shownTop() && page.getMinY() < shownTop() + shownHeight();
    }

    private boolean isWanted(int page, double sharpness) {
        return wanted.getOrDefault(page, 0.0) == sharpness;
    }

    private void paint(PdfPages shown, int page, double sharpness) {
        if (isWanted(page, sharpness)) {
            shown.draw(page + 1, sharpness)
                    .map(Ui::image)
                    .ifPresent(image -> Platform.runLater(() -> {
                        if (shown.equals(pages) && isWanted(page, sharpness)) {
                            pictures.get(page).setImage(image);
                        }
                    }));
        }
    }
}
