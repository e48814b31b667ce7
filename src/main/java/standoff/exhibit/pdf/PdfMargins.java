package standoff.exhibit.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.parts.Ink;

/** The foot of each page: the report's references, and "Page x of y". A draft says so at the head. */
final class PdfMargins extends PdfPageEventHelper {
    private static final float SIZE = 7;
    private static final float DRAFT_SIZE = 9;
    private static final float BASELINE = 32;
    private static final float TOTAL_WIDTH = 22;

    private final PdfFonts fonts;
    private final String reference;
    private final String draftMark;
    private @Nullable PdfTemplate total;
    private int pages;

    PdfMargins(PdfFonts fonts, String reference, String draftMark) {
        this.fonts = fonts;
        this.reference = reference;
        this.draftMark = draftMark;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        PdfContentByte page = writer.getDirectContent();
        // The number of pages is not known yet: every page points at one drawing, which is filled in last.
        total = total == null ? page.createTemplate(TOTAL_WIDTH + 10, 2 * SIZE) : total;
        page.setColorStroke(new Color(Ink.RULE));
        page.setLineWidth(0.4f);
        page.moveTo(document.left(), BASELINE + 10);
        page.lineTo(document.right(), BASELINE + 10);
        page.stroke();
        show(page, Element.ALIGN_LEFT, reference, document.left(), BASELINE);
        show(
                page,
                Element.ALIGN_RIGHT,
                "Page " + ++pages + " of",
                document.right() - TOTAL_WIDTH - fonts.regular().getWidthPoint(" ", SIZE),
                BASELINE);
        page.addTemplate(total, document.right() - TOTAL_WIDTH, BASELINE - 2);
        if (!draftMark.isEmpty()) {
            ColumnText.showTextAligned(
                    page,
                    Element.ALIGN_CENTER,
                    fonts.phrase(draftMark, DRAFT_SIZE, true, new Color(Ink.DRAFT)),
                    (document.left() + document.right()) / 2,
                    document.top() + DRAFT_SIZE,
                    0);
        }
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        show(requireNonNull(total), Element.ALIGN_LEFT, Integer.toString(pages), 0, 2);
    }

    private void show(PdfContentByte canvas, int alignment, String text, float x, float y) {
        ColumnText.showTextAligned(canvas, alignment, fonts.phrase(text, SIZE, false, new Color(Ink.MUTED)), x, y, 0);
    }
}
