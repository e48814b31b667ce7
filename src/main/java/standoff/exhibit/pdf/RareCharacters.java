package standoff.exhibit.pdf;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** Finds the characters that no font here has, for a file that is not a PDF. */
public final class RareCharacters {
    private RareCharacters() {}

    /** A warning if these texts hold one. */
    public static List<String> warnings(Stream<String> texts) {
        // DejaVu has all of the Latin, Greek and Cyrillic alphabets, so most exhibits need no font loaded.
        String rare = texts.collect(joining()).replaceAll("[\\x00-\\u04FF]+", "");
        if (rare.isEmpty()) {
            return List.of();
        }
        PdfFonts fonts = new PdfFonts(PdfFonts::installedFiles);
        var unused = fonts.phrase(rare, 8, false, Color.BLACK);
        return fonts.warnings("such characters may show as boxes");
    }
}
