package standoff.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import standoff.Devices;
import standoff.exhibit.ExhibitTest;
import standoff.project.Details;
import standoff.reading.source.pdf.PdfPages;

class ZoomedPagesTest extends ApplicationTest {

    @Override
    public void start(Stage stage) {

        stage.setScene(new Scene(new ZoomedPages("Pages"), 500, 400));
        stage.show();
    }

    private static double width(ZoomedPages pages) {
        return pages.strip().sheet().getBoundsInParent().getWidth();
    }

    private static KeyEvent key(KeyCode code, boolean shortcut) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, shortcut, false, shortcut);
    }

    @Test
    void theButtonsAndTheKeysZoomAnExhibit() {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        assertThat(ExhibitTest.exhibit(Devices.table(Devices.MODULE), Details.NONE)
                        .preview(pdf))
                .isEmpty();
        ZoomedPages pages = lookup((Node node) -> node instanceof ZoomedPages).queryAs(ZoomedPages.class);
        interact(() -> pages.strip().show(new PdfPages(pdf.toByteArray(), "The exhibit")));
        double fitted = width(pages);
        interact(() -> lookup("+").queryButton().fire());
        assertThat(width(pages)).isCloseTo(1.25 * fitted, within(2.0));
        interact(() -> pages.zoomBy(key(KeyCode.PLUS, true)));
        interact(() -> pages.zoomBy(key(KeyCode.MINUS, false)));
        assertThat(width(pages)).isCloseTo(1.25 * 1.25 * fitted, within(2.0));
        interact(() -> pages.zoomBy(key(KeyCode.DIGIT0, true)));
        assertThat(width(pages)).isCloseTo(fitted, within(2.0));
        interact(pages.strip()::close);
    }
}
