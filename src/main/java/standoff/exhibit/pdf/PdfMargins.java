package standoff.exhibit.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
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
    private static final float PAGE_WIDTH = 72;
    private static final float LEADING = 9;

    private final PdfFonts fonts;
    private final PdfPTable reference = new PdfPTable(1);
    private final float extraHeight;
    private final String draftMark;
    private @Nullable PdfTemplate total;
    private int pages;

    PdfMargins(PdfFonts fonts, String reference, String draftMark, float width) {
        this.fonts = fonts;
        this.draftMark = draftMark;
        PdfPCell cell = PdfTables.cell(fonts.phrase(reference, SIZE, false, new Color(Ink.MUTED)), Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setLeading(LEADING, 0);
        this.reference.setTotalWidth(width - PAGE_WIDTH);
        this.reference.addCell(cell);
        this.extraHeight = Math.max(0, this.reference.getTotalHeight() - LEADING);
    }

    /** What the references take beyond one line, by which the foot is higher. */
    float extraHeight() {
        return extraHeight;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        PdfContentByte page = writer.getDirectContent();
        // The number of pages is not known yet: every page points at one drawing, which is filled in last.
        total = total == null ? page.createTemplate(TOTAL_WIDTH + 10, 2 * SIZE) : total;
        page.setColorStroke(new Color(Ink.RULE));
        page.setLineWidth(0.4f);
        page.moveTo(document.left(), BASELINE + extraHeight + 10);
        page.lineTo(document.right(), BASELINE + extraHeight + 10);
        page.stroke();
        reference.writeSelectedRows(0, -1, document.left(), BASELINE + extraHeight + LEADING, page);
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
