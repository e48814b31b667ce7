package standoff.ui.scenario;

import javafx.scene.layout.Region;
import standoff.assessment.Summary;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;
import standoff.units.Decibels;
import standoff.units.Figures;

/** A margin in decibels: its figure, and a bar from the limit, to the right for room to spare and to the left for too much. */
final class MarginBar extends Region {
    private static final double TEXT_WIDTH = 70;

    private final FittingLabel text = new FittingLabel();
    private final Region track = Ui.styled(new Region(), "bar-track");
    private final Region fill = Ui.styled(new Region(), "bar-fill");
    private final Region limit = Ui.styled(new Region(), "hairline");
    private double zero;
    private double end;
    private boolean roomy;

    MarginBar() {
        getStyleClass().add("margin-bar");
        getChildren().addAll(text, track, fill, limit);
        Ui.growing(this).setPrefWidth(0);
        setMinWidth(0);
    }

    void show(Summary summary, CompareViewModel.Span span, boolean wide) {
        double margin = -Decibels.ofFactor(summary.usage());
        String symbol = summary.verdict().symbol() + " ";
        String figure = symbol + Figures.signedMargin(summary.usage());
        String share = figure + " · " + Figures.percent(summary.usage()) + " %";
        if (Double.isNaN(margin)) {
            text.setTexts(symbol + summary.verdict().word(), symbol + "No figure", symbol);
        } else {
            text.setTexts(share + " · " + summary.cause(), share, figure, figure.replace(" dB", ""));
        }
        text.setAccessibleText(summary.toString());
        Ui.mark(text, summary.verdict());
        Ui.mark(this, summary.verdict());
        zero = span.share(0);
        end = Double.isNaN(margin) ? zero : span.share(margin);
        roomy = wide;
        requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        return text.prefHeight(-1) + (roomy ? 12 : 3);
    }

    @Override
    protected void layoutChildren() {
        boolean beside = !roomy && getWidth() > 2 * TEXT_WIDTH;
        double left = beside ? TEXT_WIDTH + 8 : 0;
        double length = getWidth() - left;
        double height = beside || roomy ? 9 : 3;
        double top = beside ? Math.floor((getHeight() - height) / 2) : getHeight() - height - (roomy ? 1 : 0);
        text.resizeRelocate(0, beside ? 1 : 0, beside ? left : getWidth(), text.prefHeight(-1));
        track.resizeRelocate(left, top, length, height);
        fill.resizeRelocate(
                left + length * Math.min(zero, end),
                top,
                zero == end ? 0 : Math.max(2, length * Math.abs(end - zero)),
                height);
        limit.resizeRelocate(Math.floor(left + length * zero), top - 1, 1, height + 2);
    }
}
