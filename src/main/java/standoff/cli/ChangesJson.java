package standoff.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import standoff.changes.Changes;
import standoff.changes.InputChange;
import standoff.changes.Shift;
import standoff.changes.Snapshot;
import standoff.files.JsonWriter;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.project.Results;

/** The output of {@code compare --format json}. Scripts rely on these names: add to them, and never rename. */
final class ChangesJson {
    private final JsonWriter json;
    private final Changes changes;

    ChangesJson(JsonWriter json, Changes changes) {
        this.json = json;
        this.changes = changes;
    }

    void write() {
        json.text("old", changes.old().name())
                .text("new", changes.now().name())
                .flag("higher", changes.anyRise())
                .flag(
                        "confirmed",
                        changes.old().device().confirmed()
                                && changes.now().device().confirmed());
        figures();
        json.objects("inputs", changes.inputs(), this::input).objects("engine", changes.ofTheEngine(), engine -> {
            json.text("revision", engine.old().name())
                    .text("filedWith", requireNonNull(engine.old().revision()).version());
            new ChangesJson(json, engine).figures();
        });
    }

    private void figures() {
        json.objects("ruleSets", changes.verdicts(), this::shift)
                .objects("changes", changes.rows(), this::row)
                .objects("sums", changes.sums(), sum -> {
                    json.text("name", sum.name());
                    shift(sum.shift());
                });
    }

    private void row(Changes.OfRow row) {
        json.text("radio", row.row().radio().name())
                .text("mode", row.row().mode())
                .text("frequency", row.row().cell(Column.FREQUENCY).textWithUnit())
                .number("row", row.position() < 0 ? Double.NaN : row.position())
                .text("change", Keys.of(row.change()))
                .objects("shares", row.shares(), this::shift)
                .objects("inputs", row.inputs(), this::input);
    }

    private void shift(Shift shift) {
        json.text("ruleSet", shift.ruleSet().id())
                .number("old", shift.oldShare())
                .number("new", shift.newShare())
                .number("difference", shift.newShare() - shift.oldShare())
                .number("differenceDb", shift.differenceDb())
                .text("oldVerdict", verdict(changes.old(), shift.old()))
                .text("newVerdict", verdict(changes.now(), shift.now()))
                .text("change", Keys.of(shift.change()));
    }

    private static @Nullable String verdict(Snapshot side, Results.@Nullable Outcome outcome) {
        return outcome == null ? null : side.shown(outcome).key();
    }

    private void input(InputChange input) {
        json.text("input", input.input())
                .text("of", input.of().isEmpty() ? null : input.of())
                .text("old", input.old())
                .text("new", input.now());
    }
}
