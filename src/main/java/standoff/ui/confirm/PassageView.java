package standoff.ui.confirm;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.project.Quote;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** A quoted passage over its place. Beside a page, it also leads there and offers its figure. */
public final class PassageView extends VBox {
    private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]");

    private final Quote quote;
    private final HBox foot = Ui.row();

    public PassageView(Quote quote) {
        this.quote = quote;
        getStyleClass().add("passage");
        Label place = Ui.growing(Ui.label(quote.place(), "clause"));
        foot.getChildren().add(place);
        getChildren().addAll(Ui.paragraph(narrowed(quote.text())), foot);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(quote.text() + " " + quote.place());
    }

    /** The window's typeface has none of the full-width signs that East Asian labs type. */
    private static String narrowed(String text) {
        return FULL_WIDTH
                .matcher(text)
                .replaceAll(sign -> Matcher.quoteReplacement(Normalizer.normalize(sign.group(), Normalizer.Form.NFKC)));
    }

    public void markWorsening() {
        Ui.flag(this, "worsens", true);
        foot.getChildren().add(0, Ui.rigid(Ui.label("▲ Would worsen the verdict", "worsens")));
        setAccessibleText("Would worsen the verdict: " + getAccessibleText());
    }

    /** On a click, Space or Enter. */
    public void onVisit(Runnable visit) {
        Ui.flag(this, "placed", true);
        setAccessibleRole(AccessibleRole.HYPERLINK);
        setOnMouseClicked(event -> {
            requestFocus();
            visit.run();
        });
        setOnKeyPressed(event -> {
            if (isFocused() && (event.getCode() == KeyCode.SPACE || event.getCode() == KeyCode.ENTER)) {
                event.consume();
                visit.run();
            }
        });
    }

    public void offer(String answer, Runnable take) {
        Button button = Ui.button(Texts.shortened(answer, 40), take, "small", "take");
        button.setMnemonicParsing(false);
        button.setAccessibleText(answer + ", from " + quote.place());
        foot.getChildren().add(button);
    }
}
