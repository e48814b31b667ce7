package standoff.reading.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import standoff.files.FileProblem;

/** Turns a text file's bytes into text, whichever way it was saved. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 65_536;
    private static final Pattern WIDE_RUN = Pattern.compile("[^\\x00-\\xFF]{4,}+");

    /** The text, and the code page if one had to be assumed. */
    record Decoded(String text, @Nullable Charset assumed) {}

    private Encodings() {}

    static Decoded decode(byte[] bytes, @Nullable Charset stated, String source) {
        Charset charset = stated == null ? marked(bytes) : stated;
        boolean assumed = false;
        if (charset == null) {
            assumed = !decodes(bytes, UTF_8);
            charset = assumed ? codePage(bytes) : UTF_8;
        }
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0) {
            throw new FileProblem(source + " is not text, or is damaged. Save the table as CSV or XLSX, or paste it.");
        }
        if ((!assumed && text.indexOf('\uFFFD') >= 0 && !decodes(bytes, charset))
                || (charset.name().startsWith("UTF-16") && hasNarrowRows(text))) {
            throw new FileProblem(source + " is not valid " + charset
                    + ": it is truncated or mixes encodings. Save it again as CSV UTF-8.");
        }
        return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, assumed ? charset : null);
    }

    /** Whether rows of one byte a character were appended to UTF-16, where each two of their bytes read as one Asian letter. */
    private static boolean hasNarrowRows(String text) {
        return WIDE_RUN.matcher(text)
                .results()
                .map(run -> new String(run.group().getBytes(StandardCharsets.UTF_16LE), WESTERN))
                .anyMatch(narrow -> narrow.chars()
                                        .filter(c -> c == ',' || c == ';' || c == '\t')
                                        .count()
                                > 1
                        && narrow.chars().filter(Character::isDigit).count() > 3
                        && narrow.chars().filter(c -> c > 127).count() * 10 < narrow.length());
    }

    /** The encoding that a byte-order mark gives away, or the zero bytes of UTF-16 without one. */
    private static @Nullable Charset marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 5) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Western text has an accent here and there; other scripts come in runs, which a detector can tell apart. */
    private static Charset codePage(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        String asUtf8 = new String(bytes, 0, length, UTF_8);
        if (asUtf8.chars().filter(c -> c == '\uFFFD').count() * 3
                < asUtf8.chars().filter(c -> c > 127).count()) {
            // UTF-8 with a stray byte or two.
            return UTF_8;
        }
        int high = 0;
        int following = 0;
        for (int i = 0; i < length; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            following += i > 0 && bytes[i] < 0 && bytes[i - 1] < 0 ? 1 : 0;
        }
        if (following * 3 < high) {
            return WESTERN;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, length);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && Charset.isSupported(name) && decodes(bytes, Charset.forName(name))
                ? Charset.forName(name)
                : WESTERN;
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
