package standoff.ui.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.assessment.Remedy;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.Project;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

/** 38 dBm EIRP at 20 cm is 1.255 mW/cm², which is 0.99 dB over the FCC's limit and reaches it at 22.4 cm. */
class RemediesViewModelTest {
    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final BlockingQueue<Runnable> uiThread = new LinkedBlockingQueue<>();
    private final ObjectProperty<Double> margin = new SimpleObjectProperty<>(0.0);
    private final RemediesViewModel model = new RemediesViewModel(workspace, margin, dialogs, uiThread::add);
    private final Project project =
            Project.of(Devices.under(Devices.table(Devices.HEADER + "Link,Wide,2450,30,8\n"), "20 cm", "fcc"));

    @BeforeEach
    void load() {
        workspace.load(project);
    }

    private RemediesViewModel.Found search() throws InterruptedException {
        model.refresh();
        while (model.stale().get()) {
            uiThread.take().run();
        }
        return model.found().get();
    }

    @Test
    void aPreviewChangesNothingAndAClickMakesAScenario() throws InterruptedException {
        List<Remedy> remedies = search().remedies();
        assertThat(remedies).extracting(Remedy::text).containsExactly("Lower Link Wide by 1.0 dB", "Keep 23 cm away");
        model.preview(remedies.get(1));
        assertThat(workspace.shown().verdict()).isEqualTo(Verdict.PASS);
        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(workspace.withDrafts()).isEqualTo(project);

        model.makeScenario(remedies.get(1));
        assertThat(workspace.preview().get()).isNull();
        assertThat(workspace.project().scenarioName(workspace.scenario())).isEqualTo("Keep 23 cm away");
        assertThat(workspace.project().baseline()).isEqualTo(project.baseline());
        assertThat(search().note()).startsWith("It passes");
    }

    @Test
    void anEditEndsAPreviewAndOutdatesTheRemedies() throws InterruptedException {
        Remedy remedy = search().remedies().get(0);
        model.preview(remedy);
        workspace.edit(device -> Devices.set(device, 0, Column.GAIN, "12"));
        assertThat(workspace.shown().verdict()).isEqualTo(Verdict.FAIL);
        model.makeScenario(remedy);
        assertThat(workspace.project().scenarios()).isEmpty();
    }

    @Test
    void theBackOffHoldsTheMarginAndCopiesAndExports(@TempDir Path folder) throws InterruptedException, IOException {
        margin.set(2.0);
        Remedy power = search().remedies().get(0);
        model.copyBackOff(power);
        assertThat(dialogs.clipboard).contains("Link\tWide\t2450\t\tconducted\t30.00\t3.0\t27.00");
        Path file = folder.resolve("back-off.csv");
        dialogs.paths.add(file);
        model.exportBackOff(power);
        assertThat(Files.readString(file)).contains("Back-off (dB)", "Link,Wide,2450,,conducted,30.00,3.0,27.00");
    }

    @Test
    void whereNothingHelpsItSaysWhatMustBeMeasured() throws InterruptedException {
        workspace.load(Project.of(Devices.table(Devices.HEADER + "Qi charger,BPP,0.127,5 W,0\n")));
        assertThat(search().note()).contains("must be measured", "E and H of Qi charger BPP");
    }
}
