package standoff.ui.export;

import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.controls.PageStrip;
import standoff.ui.controls.Ui;
import standoff.ui.controls.ZoomedPages;
import standoff.units.Texts;

/** The right half of the export dialog: the real pages, under what the author should know before filing them. */
final class ExhibitPreviewView extends VBox {
    private final ExhibitPreviewViewModel model;
    private final DetailsViewModel details;
    private final ZoomedPages zoomed = Ui.growing(new ZoomedPages("The exhibit's pages"));
    private final PageStrip pages = zoomed.strip();
    private String regulator = "";
    private boolean closed;

    ExhibitPreviewView(DetailsViewModel details) {
        this.details = details;
        this.model = new ExhibitPreviewViewModel(details.workspace(), Platform::runLater);
        getStyleClass().add("exhibit-preview");
        Label caption = Ui.growing(Ui.paragraph("", "muted", "page-count"));
        Label notes = Ui.paragraph("", "author-notes");
        ScrollPane notesBox =
                Ui.styled(Ui.reading(new VBox(Ui.label("To check before filing", "strong"), notes)), "question-box");
        VBox.setVgrow(notesBox, Priority.NEVER);
        notesBox.setMaxHeight(110);
        notesBox.setMinHeight(USE_PREF_SIZE);
        notesBox.setPrefHeight(86);
        MenuButton which = Ui.menu(
                "previewed",
                () -> model.preview().get().regulators().stream()
                        .map(name -> Ui.item(name, () -> {
                            regulator = name;
                            request();
                        }))
                        .toList());
        HBox bar = Ui.row(caption, Ui.styled(which, "small"));
        sceneProperty().addListener((property, was, now) -> {
            if (now != null) {
                now.addEventFilter(KeyEvent.KEY_PRESSED, zoomed::zoomBy);
            }
        });
        pages.setPrefHeight(0);
        getChildren().addAll(notesBox, bar, zoomed);
        Ui.follow(model.preview(), preview -> {
            if (!closed) {
                preview.pdf().ifPresent(pdf -> pages.show(new PdfPages(pdf, "The exhibit")));
                zoomed.setVisible(preview.pdf().isPresent());
                caption.setText(
                        preview.pdf().isPresent()
                                ? Texts.count(pages.sizes().size(), "page")
                                        + " as a PDF. Word lays out the same content itself."
                                : preview.problem());
                notes.setText(String.join("\n", preview.notes()));
                Ui.show(notesBox, !preview.notes().isEmpty());
                Ui.show(which, !preview.regulators().isEmpty());
                which.setText(
                        preview.regulators().contains(regulator)
                                ? regulator
                                : preview.regulators().stream().findFirst().orElse(""));
            }
        });
        Ui.follow(details.details(), now -> request());
    }

    void request() {
        model.request(details.details().get(), details.choices().eachRegulator(), regulator);
    }

    void close() {
        closed = true;
        pages.close();
    }
}
