package standoff.reading.source.pdf;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.apache.pdfbox.filter.MissingImageReaderException;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Draws a page, with a notice where PDFBox would leave a blank: it has no decoder for JPEG 2000 or JBIG2 pictures. */
final class NoticeDrawer extends PageDrawer {
    private static final String NOTICE = "This picture cannot be shown here. See it in a PDF viewer.";
    private static final Color SHADE = new Color(0xEEEEEE);
    private static final Color INK = new Color(0x9A3412);
    private static final float POINTS = 11;

    NoticeDrawer(PageDrawerParameters parameters) throws IOException {
        super(parameters);
    }

    @Override
    public void drawImage(PDImage image) throws IOException {
        try {
            super.drawImage(image);
        } catch (MissingImageReaderException e) {
            drawNotice();
        }
    }

    /** It is drawn in pixels, so that it stands upright on a page that is turned. */
    private void drawNotice() {
        setClip();
        Graphics2D graphics = (Graphics2D) getGraphics().create();
        AffineTransform toPixels = graphics.getTransform();
        float size = POINTS * (float) Math.sqrt(Math.abs(toPixels.getDeterminant()));
        toPixels.concatenate(getGraphicsState().getCurrentTransformationMatrix().createAffineTransform());
        Rectangle2D area = toPixels.createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1))
                .getBounds2D();
        graphics.setTransform(new AffineTransform());
        graphics.setColor(SHADE);
        graphics.fill(area);
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(size);
        double width =
                font.getStringBounds(NOTICE, graphics.getFontRenderContext()).getWidth();
        float fit = (float) Math.min(1, 0.9 * area.getWidth() / width);
        graphics.setFont(font.deriveFont(size * fit));
        graphics.setColor(INK);
        graphics.drawString(NOTICE, (float) (area.getCenterX() - fit * width / 2), (float)
                Math.min(area.getMinY() + 2 * size, area.getCenterY() + fit * size / 3));
        graphics.dispose();
    }
}
