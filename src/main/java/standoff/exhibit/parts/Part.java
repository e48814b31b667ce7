package standoff.exhibit.parts;

import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.chart.Chart;

/** One part of a document. Parts reach a writer one at a time, so that a long exhibit is never all in memory. */
public sealed interface Part {
    /** The top of the first page. */
    record Title(String text, String subtitle, @Nullable BufferedImage logo, String letterhead) implements Part {
        /** How many points a pixel of the logo takes, so that it fits the corner of the first page. */
        public float logoScale() {
            return logo == null ? 0 : Math.min(150f / logo.getWidth(), 44f / logo.getHeight());
        }
    }

    /** Level 1 or 2 is in the outline; level 3 is not. Two spaces part its number, if it has one, from its title. */
    record Heading(int level, String text) implements Part {
        public String title() {
            return level < 3 ? text.replaceFirst("^[\\d.]+  ", "") : text;
        }

        public boolean isNumbered() {
            return !title().equals(text);
        }
    }

    /** What follows starts a page. It does nothing at the top of a page, or at the end of the document. */
    record PageBreak() implements Part {}

    /** A JPEG file, its size in pixels, and the words under it. */
    record Photo(String jpegBase64, int width, int height, String caption) {
        public byte[] jpeg() {
            return Base64.getDecoder().decode(jpegBase64);
        }
    }

    /** Two to a line; a lone one is a little larger. */
    record Photos(List<Photo> photos) implements Part {
        /** In points, between two on a line. */
        public static final float GAP = 12;

        public int columns() {
            return photos.size() == 1 ? 1 : 2;
        }

        public List<List<Photo>> lines() {
            return IntStream.iterate(0, first -> first < photos.size(), first -> first + 2)
                    .mapToObj(first -> photos.subList(first, Math.min(photos.size(), first + 2)))
                    .toList();
        }

        /** How many points a pixel takes, in text of this width. A small picture is not blown up past 72 dpi. */
        public float scale(Photo photo, float textWidth) {
            float widest = columns() == 1 ? 0.62f * textWidth : textWidth / 2 - GAP;
            float tallest = columns() == 1 ? 260 : 210;
            return Math.min(1, Math.min(widest / photo.width(), tallest / photo.height()));
        }
    }

    record Text(String text, Style style) implements Part {}

    /** A table with small print under it, which stays with its last rows. */
    record Noted(Table table, String note) implements Part {}

    /** For each person, a role and a name, with room to sign and to date. */
    record Signatures(List<List<String>> lines) implements Part {
        /** In points. */
        public static final float HEIGHT = 30;

        public Table table() {
            return Table.of(List.of("", "Name", "Signature", "Date"), 4, lines);
        }
    }

    /** The overall verdict, set so that it cannot be missed. */
    record Banner(ShownVerdict verdict, String text) implements Part {}

    record Figure(Chart chart, String caption) implements Part {
        public static final int WIDTH = 760;

        public int height() {
            return chart.isScene() ? 340 : 235;
        }
    }

    /** How a paragraph is set. */
    enum Style {
        BODY,
        /** Body text that stays on the page of what follows it. */
        LEAD,
        NOTE,
        QUOTE
    }

    /**
     * A table whose rows are worked out as they are written.
     *
     * @param titles each with its unit on a second line; none for a table of labels and values
     * @param numeric for each column, whether it holds figures, which are set on the right and never wrapped
     */
    record Table(List<String> titles, List<Boolean> numeric, int size, IntFunction<List<String>> row) implements Part {
        private static final Set<String> ALARMING = Stream.of(Verdict.FAIL, Verdict.NEEDS_EVALUATION)
                .flatMap(verdict -> Stream.of(new ShownVerdict(verdict, false), new ShownVerdict(verdict, true)))
                .map(ShownVerdict::word)
                .collect(Collectors.toUnmodifiableSet());

        public static Table of(List<String> titles, int wordColumns, List<List<String>> rows) {
            return new Table(
                    titles,
                    IntStream.range(0, rows.get(0).size())
                            .mapToObj(column -> column >= wordColumns)
                            .toList(),
                    rows.size(),
                    rows::get);
        }

        /** Whether the text is a verdict other than a pass, which is set in bold. */
        public static boolean alarming(String text) {
            return ALARMING.contains(text);
        }
    }
}
