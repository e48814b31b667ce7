package standoff.exhibit.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.svg.SVGGraphics2D;
import standoff.chart.Chart;

/** Charts as PNG and SVG files, one above the other. */
public final class Pictures {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 450;
    private static final int PIXELS_PER_POINT = 2;

    private Pictures() {}

    public static void writePng(List<Chart> charts, OutputStream out) throws IOException {
        BufferedImage sheet = new BufferedImage(
                WIDTH * PIXELS_PER_POINT, HEIGHT * PIXELS_PER_POINT * charts.size(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        for (int i = 0; i < charts.size(); i++) {
            graphics.drawImage(
                    charts.get(i).image(WIDTH, HEIGHT, PIXELS_PER_POINT), 0, i * HEIGHT * PIXELS_PER_POINT, null);
        }
        graphics.dispose();
        out.write(png(sheet));
    }

    public static void writeSvg(List<Chart> charts, OutputStream out) throws IOException {
        SVGGraphics2D graphics = new SVGGraphics2D(WIDTH, HEIGHT * charts.size());
        graphics.setFontFunction(family -> "Inter, Helvetica, Arial, sans-serif");
        graphics.setDefsKeyPrefix("standoff-");
        for (Chart chart : charts) {
            chart.draw(graphics, WIDTH, HEIGHT);
            graphics.translate(0, HEIGHT);
        }
        // Without the usual document type, so that no reader goes to the network for its definition.
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + graphics.getSVGElement() + "\n").getBytes(UTF_8));
    }

    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
