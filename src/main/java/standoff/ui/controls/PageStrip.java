package standoff.ui.controls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import standoff.reading.source.pdf.PdfPages;

/** A PDF's pages one under another, as wide as the pane. They are drawn as they come into view. */
public final class PageStrip extends ScrollPane {
    private static final double GAP = 10;
    private static final double SHARPNESS = 2;

    private final List<Rectangle2D> sizes = new ArrayList<>();
    private final List<ImageView> pictures = new ArrayList<>();
    private final Set<Integer> wanted = ConcurrentHashMap.newKeySet();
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

    public PageStrip() {
        getStyleClass().add("pages");
        sheet.getTransforms().add(zoom);
        setContent(new Group(sheet));
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setVbarPolicy(ScrollBarPolicy.ALWAYS);
        viewportBoundsProperty().addListener((property, was, now) -> draw());
        vvalueProperty().addListener((property, was, now) -> draw());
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
            setVvalue(Math.max(
                    0, Math.min(1, (y - shownHeight() / 2) / Math.max(1, sheet.getPrefHeight() - shownHeight()))));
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
        zoom.setX(Math.max(0.1, getViewportBounds().getWidth() / sheet.getPrefWidth()));
        zoom.setY(zoom.getX());
        for (int i = 0; i < sizes.size(); i++) {
            int page = i;
            Rectangle2D size = sizes.get(i);
            if (size.getMaxY() < shownTop() - size.getHeight() / 2
                    || size.getMinY() > shownTop() + shownHeight() + size.getHeight() / 2) {
                wanted.remove(page);
                pictures.get(page).setImage(null);
            } else if (wanted.add(page)) {
                painter.execute(() -> paint(shown, page));
            }
        }
    }

    private void paint(PdfPages shown, int page) {
        if (wanted.contains(page)) {
            shown.draw(page + 1, SHARPNESS)
                    .map(Ui::image)
                    .ifPresent(image -> Platform.runLater(() -> {
                        if (shown.equals(pages) && wanted.contains(page)) {
                            pictures.get(page).setImage(image);
                        }
                    }));
        }
    }
}
