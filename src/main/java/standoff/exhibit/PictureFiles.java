package standoff.exhibit;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.parts.Part;
import standoff.exhibit.pictures.Pictures;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.Details;
import standoff.units.Texts;

/** The lab's logo and the photographs. A project keeps each in Base64, drawn anew at the size that a page needs, and so with none of its file's metadata. */
public final class PictureFiles {
    public static final List<String> EXTENSIONS = List.of("jpg", "jpeg", "png", "gif", "bmp", "tif", "tiff");
    private static final int MOST_PHOTOS = 24;
    private static final Dimension LOGO = new Dimension(720, 240);
    private static final Dimension PHOTO = new Dimension(1400, 1400);
    private static final long MOST_PIXELS = 64_000_000;

    private PictureFiles() {}

    /** As a PNG. */
    public static String logo(Path file) {
        return Base64.getEncoder().encodeToString(Pictures.png(shrunk(file, LOGO)));
    }

    /** The details with one more photograph, as a JPEG. */
    public static Details withPhoto(Details details, Path file, String caption) {
        if (details.photos().size() >= MOST_PHOTOS) {
            throw new FileProblem(file + " was not added: the limit is 24 photographs.");
        }
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            ImageIO.write(shrunk(file, PHOTO), "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Details.Photo photo = new Details.Photo(Base64.getEncoder().encodeToString(jpeg.toByteArray()), caption);
        return details.withPhotos(
                Stream.concat(details.photos().stream(), Stream.of(photo)).toList());
    }

    /** Upright as the camera was held, and on white. */
    private static BufferedImage shrunk(Path file, Dimension most) {
        byte[] bytes = InputFiles.read(file);
        Dimension size = size(bytes);
        try {
            if (size != null) {
                int longest = Math.max(size.width, size.height);
                BufferedImage small = Thumbnails.of(new ByteArrayInputStream(bytes))
                        .size(Math.min(most.width, longest), Math.min(most.height, longest))
                        .imageType(BufferedImage.TYPE_INT_ARGB)
                        .asBufferedImage();
                BufferedImage opaque =
                        new BufferedImage(small.getWidth(), small.getHeight(), BufferedImage.TYPE_INT_RGB);
                Graphics2D graphics = opaque.createGraphics();
                graphics.drawImage(small, 0, 0, Color.WHITE, null);
                graphics.dispose();
                return opaque;
            }
        } catch (IOException | RuntimeException e) {
            throw new FileProblem(
                    file + " is damaged, or is a kind of picture that Standoff cannot read. Save it again as a JPEG.");
        }
        throw new FileProblem(
                file + " is not a picture that Standoff can read. Use a PNG or JPEG of up to 64 million pixels.");
    }

    /** From the file's header; null if it is no picture, or is over the limit. */
    private static @Nullable Dimension size(byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            Dimension size = new Dimension(reader.getWidth(0), reader.getHeight(0));
            return (long) size.width * size.height > MOST_PIXELS ? null : size;
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    /** The file in a project's text; no bytes if that is not Base64. */
    public static byte[] bytes(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }

    /** Null if there is no logo, or it is damaged. */
    static @Nullable BufferedImage decode(String logo) {
        byte[] file = bytes(logo);
        try {
            return size(file) == null
                    ? null
                    : ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    /** Those that are not damaged. */
    static List<Part.Photo> photos(Details details) {
        return details.photos().stream()
                .filter(photo -> photo.jpeg().startsWith("/9j/"))
                .flatMap(photo -> Stream.ofNullable(size(bytes(photo.jpeg())))
                        .map(size ->
                                new Part.Photo(photo.jpeg(), size.width, size.height, Texts.label(photo.caption()))))
                .toList();
    }
}
