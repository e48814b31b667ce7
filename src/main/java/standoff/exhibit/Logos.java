package standoff.exhibit;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.pictures.Pictures;
import standoff.files.FileProblem;
import standoff.files.InputFiles;

/** The lab's logo, which a project keeps as a small PNG in Base64. */
public final class Logos {
    private static final int MOST_WIDTH = 720;
    private static final int MOST_HEIGHT = 240;
    private static final long MOST_PIXELS = 30_000_000;

    private Logos() {}

    /** Reads a PNG, JPEG, GIF or BMP file, and shrinks it to what a page needs. */
    public static String encode(Path file) {
        BufferedImage image = read(InputFiles.read(file));
        if (image == null) {
            throw new FileProblem(
                    file + " is not a picture that Standoff can read. Use a PNG or JPEG of up to 30 million pixels.");
        }
        double scale =
                Math.min(1, Math.min((double) MOST_WIDTH / image.getWidth(), (double) MOST_HEIGHT / image.getHeight()));
        BufferedImage small = new BufferedImage(
                (int) Math.ceil(image.getWidth() * scale),
                (int) Math.ceil(image.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = small.createGraphics();
        graphics.drawImage(
                image.getScaledInstance(small.getWidth(), small.getHeight(), Image.SCALE_AREA_AVERAGING),
                0,
                0,
                Color.WHITE,
                null);
        graphics.dispose();
        return Base64.getEncoder().encodeToString(Pictures.png(small));
    }

    /** Null if there is no logo, or it is damaged. */
    static @Nullable BufferedImage decode(String logo) {
        try {
            return logo.isEmpty() ? null : read(Base64.getDecoder().decode(logo));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable BufferedImage read(byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return null;
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            return (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS ? null : reader.read(0);
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }
}
