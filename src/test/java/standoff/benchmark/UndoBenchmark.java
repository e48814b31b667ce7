package standoff.benchmark;

import java.util.Locale;
import java.util.stream.IntStream;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Project;
import standoff.ui.session.Workspace;

/** The heap that 1,000 edits of a 10,000-row project take, with all of them still to be undone. */
public final class UndoBenchmark {
    private UndoBenchmark() {}

    public static void main(String[] arguments) {
        Workspace workspace = new Workspace();
        Project original = Project.of(Measure.device(10_000));
        workspace.load(original);
        IntStream.range(0, 1000)
                .forEach(edit -> workspace.edit(device -> Devices.set(device, edit * 7, Column.POWER, "3." + edit)));
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
                Locale.ROOT,
                "1,000 edits: %d MB in use of %d MB%n",
                (runtime.totalMemory() - runtime.freeMemory()) >> 20,
                runtime.maxMemory() >> 20);
        IntStream.range(0, 1000).forEach(edit -> workspace.undo());
        System.out.println(
                "1,000 undos give the original back: " + workspace.project().equals(original));
    }
}
