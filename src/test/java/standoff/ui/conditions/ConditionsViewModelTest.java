package standoff.ui.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import standoff.rules.RuleSet;

class ConditionsViewModelTest {
    @Test
    void eachRuleSetHasAMarketOrASwitchOfItsOwn() {
        assertThat(ConditionsViewModel.markets().values())
                .extracting(RuleSet::id)
                .containsExactly("fcc", "ised", "icnirp-1998", "australia", "japan");
        assertThat(ConditionsViewModel.others()).extracting(RuleSet::id).containsExactly("fcc-v06", "icnirp-2020");
    }
}
