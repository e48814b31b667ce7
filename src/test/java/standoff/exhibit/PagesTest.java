package standoff.exhibit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;

/** What stays together on a page, and what starts one. */
class PagesTest {
    private static final Part.Signatures SIGNATURES =
            new Part.Signatures(List.of(List.of("Prepared by", "", "", ""), List.of("Approved by", "", "", "")));

    private static Part.Photo photo(int width, int height) throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "jpeg", jpeg);
        return new Part.Photo(Base64.getEncoder().encodeToString(jpeg.toByteArray()), width, height, "The <top>");
    }

    private static void filler(Outline out, int lines) {
        out.chapter("Device");
        Collections.nCopies(lines, "Filler.").forEach(out::note);
    }

    @Test
    void aPhotographIsEmbeddedAsItIsWithItsCaption() throws IOException {
        Part.Photo wide = photo(800, 600);
        List<Part.Photo> photos = List.of(wide, photo(600, 1200), wide);
        Manuscript manuscript = Printed.manuscript(out -> {
            filler(out, 45);
            out.photos(photos);
        });
        byte[] pdf = Printed.pdf(manuscript);
        assertThat(new String(pdf, ISO_8859_1).contains(new String(wide.jpeg(), ISO_8859_1)))
                .isTrue();
        assertThat(Printed.pages(pdf))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Photograph 1. The <top>", "Photograph 2."),
                        second -> assertThat(second).contains("Photograph 3."));
        byte[] docx = Printed.docx(manuscript, null);
        assertThat(Printed.parts(docx).get("word/media/exhibit1.jpeg")).isEqualTo(wide.jpeg());
        assertThat(Printed.part(docx, "[Content_Types].xml")).contains("image/jpeg");
        // The upright one is held to 210 points, of 12,700 units each.
        assertThat(Printed.part(docx, "word/document.xml"))
                .contains("descr=\"Photograph 2. The &lt;top&gt;\"", "cx=\"1333500\" cy=\"2667000\"");
    }

    @Test
    void aBreakLeavesNoBlankPageAndAnUnnumberedChapterIsABookmark() throws IOException {
        Manuscript manuscript = Printed.manuscript(out -> {
            out.add(new Part.PageBreak());
            out.unnumbered("Cover sheet");
            out.text("Cover.");
            out.add(new Part.PageBreak());
            out.chapter("Summary");
            out.add(new Part.PageBreak());
            out.text("Body.");
            out.add(new Part.PageBreak());
        });
        assertThat(Printed.pages(Printed.pdf(manuscript))).hasSize(2);
        try (PDDocument pdf = Loader.loadPDF(Printed.pdf(manuscript))) {
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(PDOutlineItem::getTitle)
                    .containsExactly("Cover sheet", "1  Summary");
        }
        assertThat(Printed.body(manuscript))
                .containsOnlyOnce("<w:pageBreakBefore/>")
                .containsPattern("<w:pageBreakBefore/></w:pPr><w:r><w:t[^>]*>1  Summary");
    }

    @Test
    void theSignaturesGoWithTheEndOfWhatIsSignedWhereverTheyFall() throws IOException {
        List<Consumer<Outline>> endings = List.of(
                out -> out.text("The end."),
                out -> out.add(new Part.Text("Long words. ".repeat(220) + "The end.", Part.Style.QUOTE)),
                out -> out.text("Longer than a page. ".repeat(400) + "The end."),
                out -> out.add(new Part.Table(
                        List.of("Band"), List.of(false), 20, row -> List.of(row == 19 ? "The end." : "A band"))));
        for (Consumer<Outline> ending : endings) {
            Set<Integer> lengths = new HashSet<>();
            for (int lines = 0; lines < 72; lines++) {
                int before = lines;
                List<String> pages = Printed.pages(Printed.pdf(Printed.manuscript(out -> {
                    filler(out, before);
                    out.chapter("Conclusion");
                    ending.accept(out);
                    out.section("Signatures");
                    out.add(SIGNATURES);
                })));
                lengths.add(pages.size());
                assertThat(pages.get(pages.size() - 1).replaceAll("\\s+", " "))
                        .as("after %d lines", lines)
                        .contains("The end.", "Signatures", "Prepared by", "Approved by");
            }
            assertThat(lengths).hasSizeGreaterThan(1);
        }
    }

    @Test
    void anExhibitsSignaturesAreNeverAloneHoweverLongItsDescription() throws IOException {
        for (int lines = 0; lines < 66; lines += 3) {
            Details details = Details.NONE
                    .with(Detail.DESCRIPTION, "A line.\n".repeat(lines))
                    .with(Contents.USUAL.with(Contents.Section.CHARTS, false));
            List<String> pages = Printed.pages(Printed.pdf(
                    ExhibitTest.exhibit(Devices.table(Devices.MODULE), details).manuscript()));
            assertThat(pages.get(pages.size() - 1))
                    .as("%d lines", lines)
                    .contains("20 cm", "Prepared by", "Approved by");
        }
    }

    @Test
    void wordIsToldToKeepEachBlockWithWhatItSigns() throws IOException {
        String body = Printed.body(Printed.manuscript(out -> {
            filler(out, 1);
            out.chapter("Conclusion");
            out.text("It passes.");
            out.add(SIGNATURES);
            out.unnumbered("Declaration");
            out.text("We declare it.");
            out.add(SIGNATURES);
        }));
        String kept = "<w:keepNext/>(?:<w:keepLines/>)?</w:pPr><w:r><w:t[^>]*>";
        assertThat(body)
                .containsPattern(kept + "It passes")
                .containsPattern(kept + "We declare it")
                .containsPattern(kept + "Prepared by")
                .doesNotContainPattern(kept + "Filler");
    }
}
