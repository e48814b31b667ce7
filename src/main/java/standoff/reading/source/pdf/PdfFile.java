package standoff.reading.source.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;

/** Opens a PDF within the limits. A stream is tried against the limit on its size before anything unpacks it into memory. */
final class PdfFile extends PDFParser {
    private static final int MOST_PAGES = 500;
    private static final long LARGEST_STREAM = InputFiles.MOST_BYTES;

    /** PDFBox logs each oddity that it works round. Held here because a logger that nothing holds loses its level. */
    private static final List<java.util.logging.Logger> QUIETENED = Stream.of("org.apache.pdfbox", "org.apache.fontbox")
            .map(java.util.logging.Logger::getLogger)
            .toList();

    private final String name;
    private long bytesLeft = 8 * LARGEST_STREAM;

    private PdfFile(byte[] bytes, String name) throws IOException {
        super(new RandomAccessReadBuffer(bytes), "");
        this.name = name;
    }

    static PDDocument open(byte[] bytes, String name) throws IOException {
        QUIETENED.forEach(logger -> logger.setLevel(java.util.logging.Level.OFF));
        FontStandIns.install();
        PDDocument pdf = new PdfFile(bytes, name).parse();
        if (pdf.getNumberOfPages() > MOST_PAGES) {
            pdf.close();
            throw new FileProblem(
                    name + " is over the limit of 500 pages. Save the pages on RF exposure as a file of their own.");
        }
        return pdf;
    }

    /** Only a password can be tried: any other scheme needs its addressee's key. */
    @Override
    protected void prepareDecryption() throws IOException {
        COSDictionary encryption = document.getEncryptionDictionary();
        if (encryption != null && !"Standard".equals(encryption.getNameAsString(COSName.FILTER))) {
            throw new FileProblem(
                    name
                            + " is encrypted for its addressee's certificate. Open it in a PDF viewer and save or print a copy without encryption, or ask its sender for one.");
        }
        super.prepareDecryption();
    }

    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (COSName.XREF.equals(dictionary.getCOSName(COSName.TYPE))) {
            measure(stream);
        }
        return stream;
    }

    @Override
    public @Nullable COSBase dereferenceCOSObject(COSObject object) throws IOException {
        COSBase value = super.dereferenceCOSObject(object);
        if (value instanceof COSStream stream && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
            measure(stream);
        }
        return value;
    }

    private void measure(COSStream stream) {
        COSBase filters = stream.getFilters();
        List<? extends COSBase> names =
                filters instanceof COSArray array ? array.toList() : filters == null ? List.of() : List.of(filters);
        try (InputStream raw = stream.createRawInputStream()) {
            InputStream in = raw;
            for (int i = 0; i < names.size() && names.get(i) instanceof COSName filterName; i++) {
                // What is unpacked is counted, and kept only for a further filter.
                ByteArrayOutputStream kept = new ByteArrayOutputStream();
                ThresholdingOutputStream out = bounded(i + 1 < names.size() ? kept : OutputStream.nullOutputStream());
                try {
                    FilterFactory.INSTANCE.getFilter(filterName).decode(in, out, stream, i);
                } finally {
                    bytesLeft -= out.getByteCount();
                }
                in = new ByteArrayInputStream(kept.toByteArray());
            }
        } catch (IOException e) {
            // A damaged stream is reported by whatever needs it.
        }
    }

    private ThresholdingOutputStream bounded(OutputStream sink) {
        return new ThresholdingOutputStream(
                (int) Math.min(LARGEST_STREAM, bytesLeft),
                out -> {
                    throw tooMuch(name);
                },
                out -> sink);
    }

    static FileProblem tooMuch(String name) {
        return new FileProblem(name
                + " unpacks to far more than a report holds. Save the pages on RF exposure as a file of their own.");
    }
}
