package standoff.reading.facts;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import standoff.project.Keys;
import standoff.reading.Corpus;
import standoff.reading.document.Place;
import standoff.reading.source.Documents;

class FigureRulesTest {
    static List<List<String>> figures() {
        return Corpus.lines("figures");
    }

    @ParameterizedTest
    @MethodSource("figures")
    void theLastFigureOfATextIsWhatTheCorpusSays(List<String> line) {
        FactCollector found = new FactCollector(Documents.ofText(line.get(0), "", "text"));
        new Prose(found, "", new NormalText(line.get(0)), Place.ofLine(0, 0).inColumn(0), new Section(null, 0, "", 0))
                .read(null);
        assertThat(Stream.concat(found.figures.stream(), found.mentions.stream())
                        .max(comparing(Figure::place, Place.IN_ORDER))
                        .stream()
                        .flatMap(
                                figure -> Stream.of(figure.rule(), Keys.of(figure.kind()), Keys.of(figure.standing()))))
                .containsExactlyElementsOf(line.subList(1, line.size()));
    }

    @Test
    void everyRuleHasACase() {
        assertThat(figures().stream().flatMap(line -> line.stream().skip(1).limit(1)))
                .containsAll(FigureRules.all().map(FigureRules.Rule::name).toList());
    }
}
