package standoff.reading.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.cli.Run;
import standoff.reading.document.Box;
import standoff.reading.document.Document;
import standoff.reading.document.Unread;
import standoff.reading.source.pdf.PdfPages;

/** What a PDF shows that is not plain text. */
class PdfPicturesTest {
    private static final String TEXT =
            "BT /F 10 Tf 50 700 Td (The transmitters are listed in the table that follows here.) Tj ET ";
    private static final String LETTERHEAD = "q 600 0 0 800 0 0 cm /I Do Q ";

    /** Pages of 600 by 800 points with these instructions.  */
    private static byte[] pdf(String trailer, String... pages) {
        StringBuilder pdf = new StringBuilder(
                "%PDF-1.5\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Count " + pages.length
                        + "/Kids["
                        + IntStream.range(0, pages.length)
                                .mapToObj(i -> (10 + 2 * i) + " 0 R")
                                .collect(Collectors.joining(" "))
                        + "]>> endobj\n"
                        + "4 0 obj <</Filter/Adobe.PubSec/SubFilter/adbe.pkcs7.s4/V 2/Recipients[(x)]>> endobj\n"
                        + "3 0 obj <</Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray/Filter/JPXDecode/Length 1>> stream\nx\nendstream endobj\n");
        for (int i = 0; i < pages.length; i++) {
            pdf.append((10 + 2 * i) + " 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents " + (11 + 2 * i)
                    + " 0 R"
                    + "/Resources<</XObject<</I 3 0 R>>/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>/S<</Type/Font/Subtype/Type1/BaseFont/Symbol/ToUnicode/Identity-H>>/H<</Type/Font/Subtype/Type1/BaseFont/Helvetica/ToUnicode/Identity-H/Encoding/WinAnsiEncoding>>>>>>>> endobj\n"
                    + (11 + 2 * i) + " 0 obj <</Length " + pages[i].length() + ">> stream\n" + pages[i]
                    + "\nendstream endobj\n");
        }
        String offsets = Pattern.compile("(?m)^(\\d+) 0 obj")
                .matcher(pdf)
                .results()
                .map(object -> String.format(Locale.ROOT, "%s 1\n%010d 00000 n \n", object.group(1), object.start()))
                .collect(Collectors.joining());
        return (pdf + "xref\n" + offsets + "trailer\n<</Root 1 0 R" + trailer + ">>\nstartxref\n" + pdf.length()
                        + "\n%%EOF\n")
                .getBytes(ISO_8859_1);
    }

    private static Document read(String... pages) {
        return UnreadTest.read("a.pdf", pdf("", pages));
    }

    @Test
    void aPictureIsNamedWithItsBoxAndALetterheadOrALogoIsNot() {
        Document document = read(
                LETTERHEAD + TEXT + "q 100 0 0 60 50 720 cm /I Do Q",
                LETTERHEAD + TEXT + "q 300 0 0 50 100 500 cm /I Do Q");
        assertThat(document.unread())
                .containsExactly(new Unread("A picture was not read.", "page 2", new Box(2, 100, 250, 400, 300)));
        assertThat(document.transparent()).isFalse();
    }

    @Test
    void inlineStripsAreOnePicture() {
        String strips = IntStream.range(0, 10)
                .mapToObj(i -> "q 300 0 0 5 100 " + (500 + 5 * i) + " cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n")
                .collect(Collectors.joining());
        assertThat(read(TEXT + strips).unread()).map(Unread::box).containsExactly(new Box(1, 100, 250, 400, 300));
    }

    @Test
    void aScannedPageAndLettersDrawnAsCurvesAreNamed() {
        String letters = IntStream.range(0, 50)
                .mapToObj(i -> "q 1 0 0 1 " + (100 + 7 * i) + " 500 cm 0 0 m 0 9 5 9 5 0 c f Q\n")
                .collect(Collectors.joining());
        assertThat(read(TEXT + letters, LETTERHEAD).unread())
                .map(each -> each.where() + ": " + each.what())
                .containsExactly(
                        "page 1: A drawing, or text that is drawn as a picture, was not read.",
                        "page 2: A page that is a picture was not read.");
    }

    @Test
    void symbolsLettersAreGreekAndASoftHyphenThatIsDrawnIsAMinus() {
        assertThat(UnreadTest.lines(
                        read("BT 50 500 Td /H 10 Tf (\\2558 dBi, 800 ) Tj /S 10 Tf (m) Tj /F 10 Tf (W) Tj ET")))
                .containsExactly("-8 dBi, 800 µW");
    }

    @Test
    void whiteLettersWithADarkOutlineAreRead() {
        assertThat(UnreadTest.lines(read("1 g 0 G 2 Tr " + TEXT)))
                .singleElement()
                .asString()
                .contains("transmitters");
    }

    @Test
    void aPictureWithNoDecoderIsNotLeftBlank() {
        try (PdfPages pages = new PdfPages(pdf("", "q 400 0 0 100 100 500 cm /I Do Q"), "a.pdf")) {
            BufferedImage page = pages.draw(1, 1).orElseThrow();
            assertThat(Arrays.stream(page.getRGB(100, 200, 400, 100, null, 0, 400)))
                    .doesNotContain(-1)
                    .anyMatch(rgb -> (rgb & 0xFF) < 0x80);
            assertThat(page.getRGB(50, 50)).isEqualTo(-1);
        }
    }

    @Test
    void aFileEncryptedForACertificateDoesNotEndAFoldersAudit(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.pdf"), pdf("/Encrypt 4 0 R", TEXT));
        Files.writeString(folder.resolve("b.csv"), "Frequency (MHz),Power (dBm),Gain (dBi),EIRP (mW)\n915,20,0,100\n");
        Run run = Run.of("audit", folder);
        assertThat(run.out()).contains("certificate", "b.csv: 1 checked");
        assertThat(run.status()).isEqualTo(2);
    }
}
