package standoff.reading.source.pdf;

import static standoff.units.Lists.those;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import standoff.files.FileProblem;
import standoff.reading.document.Document;
import standoff.reading.source.DocumentBuilder;
import standoff.reading.source.Unreadable;
import standoff.units.Texts;

/** A PDF, page by page. Nothing in it is run, and no link is followed. */
public final class PdfSource {
    private static final int MOST_GLYPHS = 3_000_000;

    /** A page with a picture over this share of it, and hardly any text, is a scan. */
    private static final double SCANNED = 0.5;

    private PdfSource() {}

    public static Document read(byte[] bytes, DocumentBuilder document) {
        try (PDDocument pdf = PdfFile.open(bytes, document.source())) {
            return read(pdf, document);
        } catch (InvalidPasswordException e) {
            throw new FileProblem(
                    document.source()
                            + " needs a password. Open it in a PDF viewer and save or print a copy without one, or ask its sender for one.");
        } catch (FileProblem | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // PDFBox reports a malformed file by many kinds of unchecked exception.
            throw damaged(document);
        }
    }

    private static FileProblem damaged(DocumentBuilder document) {
        return new FileProblem(document.source()
                + " is damaged or truncated. Ask for it again, or open it in a PDF viewer and print it to a new PDF.");
    }

    private static Document read(PDDocument pdf, DocumentBuilder document) throws IOException {
        Set<String> margins = new HashSet<>();
        List<String> scans = new ArrayList<>();
        PdfPictures pictures = new PdfPictures();
        RuledTable last = null;
        int number = 0;
        long glyphs = 0;
        long unknown = 0;
        for (PDPage page : pdf.getPages()) {
            document.progress((double) number++ / pdf.getNumberOfPages());
            if (page.getCOSObject().containsKey(COSName.CONTENTS)
                    && page.getCOSObject().getDictionaryObject(COSName.CONTENTS) == null) {
                throw damaged(document);
            }
            PageMarks marks = PageScanner.scan(page, number, document.source(), pictures);
            PageMarks.Upright upright = marks.upright();
            glyphs += upright.glyphs().size();
            unknown += those(upright.glyphs(), glyph -> glyph.text().equals("\uFFFD"))
                    .size();
            if (glyphs > MOST_GLYPHS || marks.overfull()) {
                throw PdfFile.tooMuch(document.source());
            }
            if (marks.pictured() > SCANNED && upright.glyphs().size() < 40) {
                scans.add(Integer.toString(number));
                pictures.scanned();
            }
            PageFlow flow = new PageFlow(number, upright);
            last = flow.goOnFrom(last);
            flow.addTo(document, margins);
        }
        if (number == 0 || number != pdf.getNumberOfPages()) {
            throw damaged(document);
        }
        if (glyphs == 0 || scans.size() == number || 2 * unknown > glyphs) {
            throw new FileProblem(
                    document.source()
                            + " is a scan, or its text is drawn as pictures, so there is none to read. Ask for the original, or type its figures in.");
        }
        if (!scans.isEmpty()) {
            document.note("page-not-read", "A page that is a picture was not read: page " + Texts.list(scans) + ".");
        }
        pictures.addTo(document);
        PDDocumentNameDictionary names = pdf.getDocumentCatalog().getNames();
        if (names != null && names.getEmbeddedFiles() != null) {
            document.unread(Unreadable.EMBEDDED, "", null);
        }
        return document.build(number, false);
    }
}
