package standoff.reading.source;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.cli.Run;

class EncodingsTest {
    private static final String HEADER = "Frequency (MHz),Power,Gain (dBi)\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aSignReadsTheSameAloneOrAtTheEndOfALongFile(String charset, boolean marked) {
        for (String sign : List.of("20±1", "500 µW", "mW/cm²", "é", "2412–2462", "Größe 2×2", "20\u00A0cm")) {
            for (String text : List.of(sign, HEADER + sign + "\n", HEADER.repeat(3000) + sign)) {
                byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
                assertThat(Encodings.decode(bytes, Encodings.of(bytes), "a.csv"))
                        .isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,20±1 dBm",
        "GBK,－3 dBm",
        "GBK,500 μW",
        "Shift_JIS,20±1 dBm",
        "IBM850,20±1 dBm",
        "IBM850,500 µW",
        "x-MacRoman,–3 dBm"
    })
    void aSignInAnotherCodePageIsABadCellUntilTheEncodingIsGiven(String charset, String power) throws IOException {
        Path table = Files.writeString(
                folder.resolve("a.csv"), HEADER + "915,10 dBm,0\n2440," + power + ",0\n", Charset.forName(charset));
        Run.of("evaluate", table).assertRefused("line 3");
        assertThat(Run.of("evaluate", table, "--encoding", charset).status()).isZero();
    }

    @Test
    void utf16WithNoMarkNeedsItsName() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), HEADER + "915,10 dBm,0\n", UTF_16LE);
        Run.of("evaluate", table).assertRefused("--encoding UTF-16LE");
        assertThat(Run.of("evaluate", table, "--encoding", "UTF-16LE").status()).isZero();
    }
}
