package standoff.reading.source.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the fonts that a PDF does not embed. Reading needs only the widths that the file gives, so the search of
 * the system's fonts, which takes seconds, is left until a page is drawn.
 */
final class FontStandIns implements FontMapper {
    private static final FontStandIns INSTANCE = new FontStandIns();
    private static final ThreadLocal<Boolean> DRAWING = ThreadLocal.withInitial(() -> false);

    private @Nullable TrueTypeFont standIn;
    private @Nullable FontMapper system;

    private FontStandIns() {}

    static void install() {
        FontMappers.set(INSTANCE);
    }

    /** Says whether this thread is drawing pages. */
    static void drawing(boolean value) {
        DRAWING.set(value);
    }

    private synchronized TrueTypeFont standIn() {
        if (standIn == null) {
            try (InputStream in = FontMapper.class.getResourceAsStream(
                    "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
                standIn = new TTFParser().parse(new RandomAccessReadBuffer(requireNonNull(in)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return standIn;
    }

    private synchronized FontMapper system() {
        if (system == null) {
            FontMappers.set(null);
            system = FontMappers.instance();
            install();
        }
        return system;
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return DRAWING.get() ? system().getTrueTypeFont(name, descriptor) : new FontMapping<>(standIn(), true);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return DRAWING.get() ? system().getFontBoxFont(name, descriptor) : new FontMapping<>(standIn(), true);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
        return DRAWING.get() ? system().getCIDFont(name, descriptor, info) : new CIDFontMapping(null, standIn(), true);
    }
}
