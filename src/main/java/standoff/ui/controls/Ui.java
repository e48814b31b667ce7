package standoff.ui.controls;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.chart.RadioColours;

/** Shorthand for building views. */
public final class Ui {
    private static final List<PseudoClass> VERDICTS = Arrays.stream(Verdict.values())
            .flatMap(verdict -> Stream.of(new ShownVerdict(verdict, false), new ShownVerdict(verdict, true)))
            .map(ShownVerdict::key)
            .distinct()
            .map(PseudoClass::getPseudoClass)
            .toList();

    private Ui() {}

    public static <T extends Styleable> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        return styled(new Paragraph(text), styles);
    }

    /** A caption for a control, which screen readers give as its name. */
    public static Label caption(String text, Node control) {
        Label label = rigid(label(text, "muted"));
        label.setLabelFor(control);
        return label;
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = rigid(styled(new Button(text), styles));
        button.setOnAction(event -> action.run());
        return button;
    }

    /** An item whose text is shown as it is: an underscore in a name is no mnemonic. */
    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A button whose items are made each time that it opens. */
    public static MenuButton menu(String id, Supplier<List<MenuItem>> items) {
        MenuButton button = rigid(new MenuButton("", null, new MenuItem()));
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setOnShowing(event -> button.getItems().setAll(items.get()));
        return button;
    }

    /**
     * Refreshes a node before the next frame that it is in, once for all the {@code changes} of one event. The work is
     * done while JavaFX waits for that frame's turn, where it can be.
     */
    public static void oncePerFrame(Node node, Consumer<Runnable> changes, Runnable refresh) {
        AtomicBoolean stale = new AtomicBoolean(true);
        Runnable ifStale = () -> {
            if (stale.getAndSet(false)) {
                refresh.run();
            }
        };
        whileInScene(
                node,
                scene -> scene.addPreLayoutPulseListener(ifStale),
                scene -> scene.removePreLayoutPulseListener(ifStale));
        changes.accept(() -> {
            if (!stale.getAndSet(true)) {
                Platform.runLater(() -> {
                    if (node.getScene() != null) {
                        ifStale.run();
                    }
                });
            }
            Platform.requestNextPulse();
        });
    }

    public static void afterEachLayout(Node node, Runnable listener) {
        whileInScene(
                node,
                scene -> scene.addPostLayoutPulseListener(listener),
                scene -> scene.removePostLayoutPulseListener(listener));
    }

    private static void whileInScene(Node node, Consumer<Scene> enter, Consumer<Scene> leave) {
        node.sceneProperty().addListener((property, was, now) -> {
            Optional.ofNullable(was).ifPresent(leave);
            Optional.ofNullable(now).ifPresent(enter);
        });
    }

    /** Its timing is set here, since a parsed style sheet cannot hold a duration. */
    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setShowDelay(Duration.millis(350));
        tip.setShowDuration(Duration.seconds(30));
        return tip;
    }

    public static <T extends Region> T rigid(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static <T extends Region> T growing(T region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        return region;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = growing(new ScrollPane(content));
        pane.setFitToWidth(true);
        // The skin keeps a picture of the content, which every edit would draw twice.
        pane.skinProperty()
                .addListener(
                        (property, was, now) -> pane.getChildrenUnmodifiable().forEach(child -> child.setCache(false)));
        return pane;
    }

    /** Scrolling text with no control in it, which takes the focus itself so that keys can scroll it. */
    public static ScrollPane reading(Node content) {
        ScrollPane pane = styled(scrolling(content), "reading");
        pane.setFocusTraversable(true);
        return pane;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Sets {@code :pass}, {@code :unconfirmed}, {@code :fail}, {@code :needs-evaluation} or {@code :incomplete}, or none. */
    public static void mark(Node node, @Nullable ShownVerdict verdict) {
        String key = verdict == null ? "" : verdict.key();
        VERDICTS.forEach(each ->
                node.pseudoClassStateChanged(each, each.getPseudoClassName().equals(key)));
    }

    public static void flag(Node node, String pseudoClass, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), on);
    }

    /** Runs with the value now, and with each new one. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> listener) {
        value.addListener((property, was, now) -> listener.accept(now));
        listener.accept(value.getValue());
    }

    /** Gives a pane one child for each item, reusing those that it has: new nodes are what makes a frame slow. */
    public static <T, N extends Node> void fill(
            Pane pane, List<T> items, Class<N> type, Supplier<N> factory, BiConsumer<N, T> update) {
        ObservableList<Node> children = pane.getChildren();
        if (children.size() > items.size()) {
            children.remove(items.size(), children.size());
        }
        for (int i = 0; i < items.size(); i++) {
            if (i == children.size()) {
                children.add(factory.get());
            }
            update.accept(type.cast(children.get(i)), items.get(i));
        }
    }

    /** A list cell that shows an item through one node of its own, and wraps at the list's width. */
    public static <T, N extends Region> ListCell<T> cell(N graphic, BiConsumer<N, T> update) {
        ListCell<T> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty || item == null ? null : graphic);
                if (!empty && item != null) {
                    update.accept(graphic, item);
                    setAccessibleText(item.toString());
                }
            }
        };
        cell.setPrefWidth(0);
        graphic.prefWidthProperty().bind(cell.widthProperty().subtract(20));
        return cell;
    }

    /** A table column of text that keeps the rows in their order. */
    public static <T> TableColumn<T, String> column(String title, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    /** A list whose items are worked out only as they come into view. */
    public static <T> ObservableList<T> lazyList(int size, IntFunction<T> item) {
        return new ObservableListBase<>() {
            @Override
            public T get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }

            /** Looking for an item would work out every one. */
            @Override
            public int indexOf(Object sought) {
                return -1;
            }
        };
    }

    public static WritableImage image(java.awt.image.BufferedImage drawn) {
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

    public static Color radioColour(int radioNumber) {
        int rgb = RadioColours.rgb(radioNumber);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    /** Takes files that are dropped on a node: later, so that a dialog does not hold up the program that they came from. */
    public static void acceptFiles(Node node, Consumer<List<Path>> take) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        node.setOnDragDropped(event -> {
            List<Path> files = event.getDragboard().hasFiles()
                    ? event.getDragboard().getFiles().stream().map(File::toPath).toList()
                    : List.of();
            event.setDropCompleted(!files.isEmpty());
            if (!files.isEmpty()) {
                Platform.runLater(() -> take.accept(files));
            }
        });
    }
}
