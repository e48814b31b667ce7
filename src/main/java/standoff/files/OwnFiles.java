package standoff.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Tells an export of Standoff's, which can be made again, from a file that holds somebody's work. Each format's mark is
 * one that is lost when another program saves the file.
 */
public final class OwnFiles {
    /** The comment of a DOCX's archive, and of an SVG. */
    public static final String MARK = "Written by Standoff";

    /** The capital at its end tells an editor to drop the chunk when it changes the picture. */
    private static final String PNG_CHUNK = "stOF";

    private static final int PNG_HEADER_BYTES = 33;
    private static final int HEAD_BYTES = 65_536;

    /** A spreadsheet keeps 15 digits of a figure, and the export has up to 17. */
    private static final Pattern UNROUNDED = Pattern.compile("[1-9](?:\\.?\\d){15}");

    /** A signature or a comment is appended after the first trailer, and a rewritten file's second ID is new. */
    private static final Pattern PDF_ID = Pattern.compile("/ID ?\\[(<\\p{XDigit}+>) ?\\1\\]");

    private OwnFiles() {}

    /** False too if it cannot be read. A project is never an export. */
    public static boolean isUntouchedExport(Path file) {
        try {
            return switch (InputFiles.extension(file)) {
                case "pdf" -> isOwnPdf(start(file, InputFiles.MOST_BYTES));
                case "docx", "xlsx" -> isOwnArchive(file);
                case "csv" -> isOwnCsv(start(file, HEAD_BYTES));
                // An editor keeps comments, but breaks the first line.
                case "svg" ->
                    start(file, HEAD_BYTES).lines().limit(1).anyMatch(line -> line.contains("<!--" + MARK + "-->"));
                case "png" -> start(file, HEAD_BYTES).startsWith(PNG_CHUNK, PNG_HEADER_BYTES + Integer.BYTES);
                default -> false;
            };
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Writes a PNG with the mark, an empty chunk, after its header. */
    public static void writeMarkedPng(byte[] png, OutputStream out) throws IOException {
        byte[] type = PNG_CHUNK.getBytes(ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(type);
        out.write(png, 0, PNG_HEADER_BYTES);
        out.write(ByteBuffer.allocate(12)
                .putInt(0)
                .put(type)
                .putInt((int) checksum.getValue())
                .array());
        out.write(png, PNG_HEADER_BYTES, png.length - PNG_HEADER_BYTES);
    }

    private static String start(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), ISO_8859_1);
        }
    }

    private static boolean isOwnPdf(String pdf) {
        int trailer = pdf.lastIndexOf("trailer");
        return pdf.contains("/Creator(Standoff ")
                && trailer >= 0
                && pdf.indexOf("startxref") > trailer
                && PDF_ID.matcher(pdf).find(trailer);
    }

    private static boolean isOwnCsv(String csv) {
        return !ResultsCsv.ruleSets(List.of(csv.lines().findFirst().orElse("").split(",", -1)))
                        .isEmpty()
                && UNROUNDED.matcher(csv).find();
    }

    /** A program that saves a workbook keeps its creator, and names itself as the application. */
    private static boolean isOwnArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return MARK.equals(zip.getComment())
                    || (part(zip, "docProps/core.xml").contains("<dc:creator>Standoff ")
                            && part(zip, "docProps/app.xml").contains("<Application>Apache POI<"));
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        return entry == null ? "" : new String(zip.getInputStream(entry).readNBytes(HEAD_BYTES), UTF_8);
    }
}
