package standoff.reading.source.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Draws a PDF's pages as pictures. */
public final class PdfPages implements AutoCloseable {
    private static final double MOST_PIXELS = 12e6;

    private final PDDocument pdf;
    private final List<Size> sizes = new ArrayList<>();

    /** A page's size as it is shown, in points. */
    public record Size(double width, double height) {}

    public PdfPages(byte[] bytes, String name) {
        try {
            pdf = PdfFile.open(bytes, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (PDPage page : pdf.getPages()) {
            PDRectangle box = page.getCropBox();
            sizes.add(
                    page.getRotation() % 180 == 0
                            ? new Size(box.getWidth(), box.getHeight())
                            : new Size(box.getHeight(), box.getWidth()));
        }
    }

    public List<Size> sizes() {
        return Collections.unmodifiableList(sizes);
    }

    /** A page, counted from 1, at so many pixels to the point; empty if it cannot be drawn. */
    public synchronized Optional<BufferedImage> draw(int page, double scale) {
        Size size = sizes.get(page - 1);
        PDFRenderer renderer = new PDFRenderer(pdf) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                return new NoticeDrawer(parameters);
            }
        };
        renderer.setSubsamplingAllowed(true);
        FontStandIns.drawing(true);
        try {
            return Optional.of(renderer.renderImage(
                    page - 1, (float) Math.min(scale, Math.sqrt(MOST_PIXELS / (size.width * size.height)))));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            // A picture in it is damaged or huge. Its text has been read all the same.
            return Optional.empty();
        } finally {
            FontStandIns.drawing(false);
        }
    }

    @Override
    public synchronized void close() {
        try {
            pdf.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
