package standoff.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @Test
    void aSecondWindowWritesOnlyWhatItChanged(@TempDir Path folder) {
        Settings first = new Settings(folder);
        Settings second = new Settings(folder);
        first.put(Map.of("lab.lab", "Laboratoire 网关"));
        first.addRecent(folder.resolve("a"));
        second.put(Map.of("width", "1300"));
        second.addRecent(folder.resolve("b"));
        Settings next = new Settings(folder);
        assertThat(List.of(next.text("lab.lab"), next.text("width"))).containsExactly("Laboratoire 网关", "1300");
        assertThat(next.recentFiles()).containsExactly(folder.resolve("b"), folder.resolve("a"));
    }
}
