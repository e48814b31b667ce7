package standoff.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import standoff.project.Keys;
import standoff.reading.Corpus;

class HeaderTest {
    static Stream<Arguments> headers() {
        return Corpus.cases("headers");
    }

    @ParameterizedTest
    @MethodSource("headers")
    void aHeaderIsWhatTheCorpusSays(String text, String kind, String understood) {
        Header header = Header.of(text);
        assertThat(List.of(Keys.of(header.kind()), header.understood() ? "understood" : "not"))
                .containsExactly(kind, understood);
    }
}
