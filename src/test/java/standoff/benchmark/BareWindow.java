package standoff.benchmark;

import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that shows as much as Standoff does: a table of 40 rows by 16 figures over a canvas with two curves and their labels. */
final class BareWindow {
    final Stage stage = new Stage();

    private final IntegerProperty step = new SimpleIntegerProperty();
    private final Canvas canvas = new Canvas(790, 230);

    BareWindow() {
        TableView<Integer> table = new TableView<>(
                FXCollections.observableArrayList(IntStream.range(0, 40).boxed().toList()));
        for (int i = 0; i < 16; i++) {
            int column = i;
            TableColumn<Integer, String> figures = new TableColumn<>("Figure");
            figures.setPrefWidth(78);
            figures.setCellValueFactory(cell -> step.map(now -> Double.toString(
                    (cell.getValue() * 37 + column * 11 + (column < 8 ? 0 : now.intValue())) % 1000 / 10.0)));
            table.getColumns().add(figures);
        }
        table.setFixedCellSize(23);
        table.setPrefHeight(245);
        stage.setScene(new Scene(new VBox(table, canvas), 1280, 720));
        stage.show();
    }

    /** The right half of the table, and all of the canvas. */
    void change() {
        step.set(step.get() + 1);
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.setFill(Color.BLACK);
        for (int i = 0; i < 12; i++) {
            pen.strokeLine(60.5 * i, 0, 60.5 * i, 200);
            pen.fillText(Integer.toString(step.get() + i), 60.5 * i, 220);
        }
        pen.strokeLine(0, step.get() % 50, 700, 200);
        pen.strokeLine(0, 40 + step.get() % 50, 600, 200);
    }
}
