package standoff.reading.facts.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;

class CueTest {
    @ParameterizedTest
    @EnumSource
    void findsItsWordsAndNoOthers(Cue cue) throws IOException {
        try (InputStream corpus = CueTest.class.getResourceAsStream("cues.txt")) {
            String[] line = new String(corpus.readAllBytes(), UTF_8)
                    .lines()
                    .filter(each -> each.startsWith(cue + " |"))
                    .findFirst()
                    .orElseThrow()
                    .split(" \\| ", -1);
            assertThat(line[1].split("; ", -1)).allMatch(cue::in);
            assertThat(line[2].split("; ", -1)).noneMatch(cue::in);
        }
    }

    @Test
    void everyRuleSetIsKnownByItsNameAndItsRegulator() {
        for (RuleSet rules : RuleSets.ALL) {
            assertThat(RuleMentions.ruleSetsIn(rules.name() + " limit")).contains(rules.id());
            assertThat(RuleMentions.ruleSetsIn(rules.regulator() + " limit")).contains(rules.id());
        }
    }
}
