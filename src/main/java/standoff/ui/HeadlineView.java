package standoff.ui;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import standoff.assessment.Headline;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;

/** The device's verdict and its cause, in type that reads from across a room. */
final class HeadlineView extends HBox {
    /** A longer sentence is set smaller, so that it keeps to two lines. */
    private static final int LONG = 120;

    HeadlineView(Workspace workspace) {
        getStyleClass().add("headline");
        Label verdict = Ui.rigid(Ui.label("", "headline-verdict"));
        Label sentence = Ui.growing(Ui.label("", "headline-sentence"));
        sentence.setWrapText(true);
        getChildren().addAll(verdict, sentence);
        Ui.oncePerFrame(
                this,
                refresh -> {
                    workspace.follow(refresh);
                    workspace.preview().addListener((property, was, now) -> refresh.run());
                },
                () -> {
                    Headline headline = Headline.of(workspace.shown());
                    verdict.setText((workspace.preview().get() == null ? "" : "With that change: ")
                            + headline.verdict().symbol() + " "
                            + headline.verdict().word());
                    Ui.mark(verdict, headline.verdict());
                    Ui.flag(verdict, "over-cap", headline.overCap());
                    sentence.setText(headline.sentence());
                    Ui.flag(
                            sentence,
                            "long",
                            headline.sentence().length() + 2 * verdict.getText().length() > LONG);
                });
    }
}
