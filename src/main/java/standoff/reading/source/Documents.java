package standoff.reading.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.reading.document.Document;
import standoff.reading.source.pdf.PdfSource;

/** Opens a file by what its bytes are rather than by its name. */
public final class Documents {
    /** What a folder is searched for, and a file chooser shows. A file's content, and not its name, decides how it is read. */
    public static final List<String> EXTENSIONS =
            List.of("pdf", "docx", "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "md", "html");

    private static final String INSTEAD =
            " Save it as PDF, XLSX, DOCX or CSV, or copy its text and paste it into Standoff.";
    private static final Pattern HTML =
            Pattern.compile("(?is)\\s*(?:<\\?xml[^>]*>\\s*)?<(?:!doctype html|html|table|meta|body).*");

    private Documents() {}

    /**
     * Reads a file's bytes.
     *
     * @param charset overrides the encoding found for a text file
     * @param progress is told the share that is done, and cancels by throwing
     */
    public static Document read(Path file, byte[] bytes, @Nullable Charset charset, DoubleConsumer progress) {
        try {
            return read(new DocumentBuilder(file.toString(), progress), InputFiles.extension(file), bytes, charset);
        } catch (OutOfMemoryError e) {
            // The sources count what they unpack; this is for what a library unpacks out of their sight.
            throw new FileProblem(file + " unpacks to more than there is memory for." + INSTEAD);
        } catch (LinkageError | StackOverflowError | AssertionError e) {
            // A library lacks an optional part that this file needs, or is lost in it.
            throw new FileProblem(
                    file + " is damaged, or uses a feature of its format that Standoff does not read." + INSTEAD);
        }
    }

    private static Document read(DocumentBuilder document, String extension, byte[] bytes, @Nullable Charset charset) {
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        if (start.startsWith("%PDF-") || (extension.equals("pdf") && start.contains("%PDF-"))) {
            return PdfSource.read(bytes, document);
        }
        if (start.startsWith("PK\3\4")) {
            OfficeFile.read(bytes, document, INSTEAD);
            return document.build();
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            XlsSource.read(bytes, document, INSTEAD);
            return document.build();
        }
        if (start.matches("(?s)(?:\u0089PNG|\u00FF\u00D8\u00FF|II\\*\0|MM\0\\*|GIF8).*")) {
            throw new FileProblem(document.source()
                    + " is a picture, which holds no text. Ask for the original, or type its figures in.");
        }
        boolean html =
                HTML.matcher(start.replaceFirst("^\u00EF\u00BB\u00BF", "")).matches();
        if (Set.of("xlsx", "xlsm", "docx", "ods", "pdf").contains(extension)
                || start.startsWith("{\\rtf")
                || (start.startsWith("<?xml") && !html)) {
            throw new FileProblem(
                    document.source() + " is damaged, or is of a kind that Standoff does not read." + INSTEAD);
        }
        Charset encoding = charset == null ? Encodings.of(bytes) : charset;
        String text = Encodings.decode(bytes, encoding, document.source());
        if (charset == null
                && encoding.equals(Encodings.WESTERN)
                && text.chars().anyMatch(c -> c > 0xBF && Character.isLetter(c))) {
            document.note(
                    "encoding-assumed",
                    "The table does not say how its text is encoded, and was read as " + encoding
                            + ". If a name looks wrong, save it as CSV UTF-8.");
        }
        if (html) {
            HtmlSource.read(text, document);
        } else {
            TextSource.read(text, extension.equals("md") || extension.equals("markdown"), document);
        }
        return document.build(0, !html && !text.endsWith("\n") && !text.endsWith("\r"));
    }

    /** What was copied. Its HTML keeps merged cells and line breaks, so is read where it holds a table. */
    public static Document ofText(String text, String html, String source) {
        DocumentBuilder document = new DocumentBuilder(source, share -> {});
        if (text.isBlank() || html.toLowerCase(Locale.ROOT).contains("<td")) {
            HtmlSource.read(html, document);
        } else {
            TextSource.read(text, false, document);
            if (!html.isEmpty()) {
                HtmlSource.nameUnread(html, document);
            }
        }
        return document.build();
    }
}
