package standoff.ui.controls;

import javafx.scene.control.Label;

/** A label that wraps, and is never cut short. It remembers its height, which one layout asks for many times. */
final class Paragraph extends Label {
    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    Paragraph(String text) {
        super(text);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
    }

    @Override
    public void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        if (width != measuredWidth) {
            measuredHeight = super.computePrefHeight(width);
            measuredWidth = getSkin() == null ? Double.NaN : width;
        }
        return measuredHeight;
    }

    @Override
    protected double computeMaxHeight(double width) {
        return prefHeight(width);
    }
}
