package standoff.reading.source;

import com.glaforge.i18n.io.CharsetToolkit;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import standoff.files.FileProblem;

/** Turns a text file's bytes into text. */
final class Encodings {
    static final Charset WESTERN = Charset.forName("windows-1252");

    /** The library does not look at this many bytes at the end of its buffer. */
    private static final int UNSEEN_TAIL = 6;

    private Encodings() {}

    /** What a byte-order mark says; else UTF-8 if the bytes are valid as that; else Western. */
    static Charset of(byte[] bytes) {
        return new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + UNSEEN_TAIL), WESTERN).guessEncoding();
    }

    static String decode(byte[] bytes, Charset charset, String source) {
        // No UTF-16LE text ends in a line feed of one byte, but a row that another program appended does.
        if (charset.equals(StandardCharsets.UTF_16LE) && bytes.length > 0 && bytes[bytes.length - 1] == '\n') {
            throw notValid(charset, source);
        }
        try {
            String text = charset.newDecoder()
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            if (text.indexOf('\0') >= 0) {
                throw new FileProblem(
                        source
                                + " is not text, is damaged, or is UTF-16 with no byte-order mark. Save the table as CSV UTF-8 or XLSX, paste it, or give --encoding UTF-16LE.");
            }
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw notValid(charset, source);
        }
    }

    private static FileProblem notValid(Charset charset, String source) {
        return new FileProblem(source + " is not valid " + charset
                + ": it is truncated or mixes encodings. Save it again as CSV UTF-8.");
    }
}
