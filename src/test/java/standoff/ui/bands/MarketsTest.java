package standoff.ui.bands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.MadeUpHost;
import standoff.project.Market;
import standoff.project.Project;

class MarketsTest extends TableFixture {
    private static final int GSM_900 = 32;

    @Test
    void aRowOfAnotherMarketSaysSoAndKeepsItsEirp() {
        workspace.load(Project.of(Devices.under(MadeUpHost.times(1), "20 cm", "fcc", "icnirp-2020")));
        workspace.focus().set("fcc");
        assertThat(column("FCC Of limit (%)").look().apply(GSM_900).hint()).contains("does not count under FCC");
        // 23 dBm + 2 dBi.
        assertThat(column("Exposure EIRP (mW)").look().apply(GSM_900).text()).isEqualTo("316.2");
        assertThat(column("Pairs").look().apply(0).text()).isEqualTo("60 listed");
    }

    @Test
    void theTableNarrowsToAMarket() {
        workspace.load(Project.of(MadeUpHost.times(1)));
        table.view().narrow(filter -> filter.withMarket(Market.EU));
        assertThat(shownModes()).hasSize(18).contains("GSM 900", "11b").doesNotContain("GSM 850");
    }
}
