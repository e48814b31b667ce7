package standoff.exhibit.pictures;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import standoff.chart.Chart;
import standoff.files.OwnFiles;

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
        OwnFiles.writeMarkedPng(png(sheet), out);
    }

    public static void writeSvg(List<Chart> charts, OutputStream out) throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(OwnFiles.MARK);
            context.setPrecision(2);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT * charts.size()));
            for (Chart chart : charts) {
                chart.draw(graphics, WIDTH, HEIGHT);
                graphics.translate(0, HEIGHT);
            }
            Element svg = graphics.getRoot();
            svg.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT * charts.size());

            NodeList texts = svg.getElementsByTagName("text");
            for (int i = 0; i < texts.getLength(); i++) {
                ((Element) texts.item(i)).setAttribute("font-family", "Inter, Helvetica, Arial, sans-serif");
            }
            // Batik's own writer adds a document type, for whose definition a reader may go to the network.
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(svg), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        }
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
