package standoff.exhibit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Part;
import standoff.project.Contents;
import standoff.project.Details;
import standoff.project.Device;

/** Hebrew letters stand here as the capitals A to E, so that the order on the page can be read in any editor. */
class RightToLeftTest {
    private static String hebrew(String text) {
        return text.chars()
                .mapToObj(c -> Character.toString(c >= 'A' && c <= 'E' ? c - 'A' + 0x5D0 : c))
                .collect(joining());
    }

    /** The first page's lines from the top, each with its glyphs from the left. */
    private static List<String> seen(Manuscript manuscript) throws IOException {
        Map<Integer, List<TextPosition>> lines = new TreeMap<>();
        try (PDDocument pdf = Loader.loadPDF(Printed.pdf(manuscript))) {
            var unused = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    lines.computeIfAbsent(Math.round(glyph.getY()), y -> new ArrayList<>())
                            .add(glyph);
                }
            }.getText(pdf);
        }
        return lines.values().stream()
                .map(line -> line.stream()
                        .sorted(Comparator.comparingDouble(TextPosition::getX))
                        .map(TextPosition::getUnicode)
                        .collect(joining()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ABC DE | ED CBA",
                "ABC (DE) 12 | 12 (ED) CBA",
                "ABC 2.4 GHz | 2.4 GHz CBA",
                "ABC Wi-Fi DE. | .ED Wi-Fi CBA",
                "ABC 2 passes at 20 cm. | 2 CBA passes at 20 cm.",
                "ABC, 12 mW: exempt | CBA, 12 mW: exempt",
                "It is ABC 45.0 % of it (DE). | It is CBA 45.0 % of it (ED)."
            })
    void aLineIsOrderedInEveryPlace(String typed, String printed) throws IOException {
        String text = hebrew(typed);
        Manuscript manuscript = new Manuscript(
                "",
                text,
                "",
                Contents.Paper.A4,
                Map.of(),
                (writer, progress) -> List.of(
                                new Part.Title("Title", text, null, ""),
                                new Part.Heading(1, text),
                                new Part.Text(text, Part.Style.BODY),
                                new Part.Text(text, Part.Style.QUOTE),
                                Part.Table.of(List.of(text), 1, List.of(List.of(text))))
                        .forEach(writer));
        assertThat(seen(manuscript))
                .filteredOn(line -> line.startsWith(hebrew(printed)))
                .hasSize(7);
    }

    @Test
    void arabicIsJoined() throws IOException {
        // Seen, lam with alef, and meem: the first in its initial form, the ligature final, and the last alone.
        assertThat(seen(Printed.manuscript(out -> out.text("\u0633\u0644\u0627\u0645")))
                        .get(0))
                .isEqualTo("\uFEE1\uFEFC\uFEB3");
    }

    @Test
    void noArabicOrPersianLetterIsLostInJoining() throws IOException {
        List<String> words = IntStream.concat(
                        IntStream.rangeClosed(0x621, 0x63A),
                        "\u0641\u0642\u0643\u0645\u0646\u0647\u0648\u0649\u064A\u067E\u0686\u0698\u06A9\u06AF\u06CC"
                                .chars())
                .mapToObj(letter -> Character.toString(letter).repeat(3))
                .toList();
        assertThat(seen(Printed.manuscript(out -> words.forEach(out::note))).subList(0, words.size()))
                .allMatch(line -> line.length() == 3);
    }

    @Test
    void aLongTextIsBrokenBeforeItIsOrdered() throws IOException {
        String text = hebrew("AB " + "CCC ".repeat(60) + "DE");
        List<String> lines = seen(Printed.manuscript(out -> out.text(text)));
        assertThat(lines.get(0)).endsWith(hebrew("CCC BA"));
        assertThat(lines.get(lines.size() - 2)).startsWith(hebrew("ED CCC"));
    }

    @Test
    void wordIsToldWhichWayEachRunGoes() throws IOException {
        assertThat(Printed.body(Printed.manuscript(out -> out.text(hebrew("It is ABC DE here")))))
                .contains(hebrew("<w:rtl/></w:rPr><w:t xml:space=\"preserve\">ABC DE</w:t>"))
                .containsOnlyOnce("<w:rtl/>")
                .doesNotContain("<w:bidi/>");
        assertThat(Printed.body(Printed.manuscript(out -> out.text(hebrew("ABC Wi-Fi DE.")))))
                .contains("<w:bidi/>", "<w:r><w:t xml:space=\"preserve\">Wi-Fi</w:t>");
    }

    @Test
    void theExhibitOpensAgainWithTheSameNames() throws IOException {
        Device device = Devices.table(Devices.HEADER
                + "لاسلكي,الوضع الأول (سريع),2437,20,3\n"
                + "רדיו ראשי,מצב 2,5500,18,3\n"
                + "רדיו ראשי,מצב 2.4 GHz,2412,18,3\n");
        Manuscript manuscript = ExhibitTest.exhibit(device, Details.NONE).manuscript();
        assertThat(Devices.texts(Devices.reading("a.pdf", Printed.pdf(manuscript))
                        .project()
                        .baseline()))
                .isEqualTo(Devices.texts(device));
        assertThat(Devices.texts(Devices.reading("a.docx", Printed.docx(manuscript, null))
                        .project()
                        .baseline()))
                .isEqualTo(Devices.texts(device));
    }
}
