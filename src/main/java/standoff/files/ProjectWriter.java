package standoff.files;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Member;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.Scenario;

/** Writes the current format of a project file. */
final class ProjectWriter {
    private final JsonWriter json;

    ProjectWriter(JsonWriter json) {
        this.json = json;
    }

    void write(Project project) {
        json.text("format", ProjectFiles.FORMAT).number("version", ProjectFiles.VERSION);
        json.object("details", () -> DetailFields.write(json, project.details()));
        inputs(project);
        RevisionFields.write(json, project.revisions(), device -> inputs(Project.of(device)));
    }

    private void inputs(Project project) {
        Device device = project.baseline();
        Conditions conditions = device.conditions();
        json.object("conditions", () -> {
            cell("distance", conditions.distance());
            json.text("tier", Keys.of(conditions.tier()))
                    .texts("ruleSets", conditions.ruleSets())
                    .text("reflection", Keys.of(conditions.reflection()))
                    .flag("extremity", conditions.extremity())
                    .text("class", Keys.of(conditions.deviceClass()));
        });
        json.objects("radios", new RadioIndex(device.rows()).radios(), this::radio);
        json.objects("rows", device.rows(), this::row);
        combinations(device.combinations());
        json.integers("switchedOff", new TreeSet<>(device.switchedOff()));
        AntennaFields.write(json, project.antennas());
        AntennaFields.writeFitted(json, device.antennas());
        json.objects("scenarios", project.scenarios(), this::scenario);
        json.objects("notes", project.notes(), this::note);
        SourceFields.write(json, device);
        json.number("nextId", device.nextId());
    }

    private void note(Note note) {
        json.text("code", note.code()).text("message", note.message());
        if (!note.rows().isEmpty()) {
            json.integers("rows", note.rows());
        }
        Optional.ofNullable(note.column()).ifPresent(column -> json.text("column", Keys.of(column)));
    }

    private void radio(Radio radio) {
        json.number("id", radio.id()).text("name", radio.name());
    }

    private void row(Row row) {
        json.number("id", row.id()).number("radio", row.radio().id());
        for (Column column : Column.ALL) {
            if (column != Column.RADIO && !row.cell(column).blank()) {
                cell(ProjectFiles.key(column), row.cell(column));
            }
        }
    }

    private void cell(String name, Cell cell) {
        if (cell.bad()) {
            json.object(name, () -> json.text("unread", cell.unreadText()).text("problem", cell.problem()));
        } else if (cell.value() instanceof Radio radio) {
            json.object(name, () -> radio(radio));
        } else {
            json.text(name, cell.formula().isEmpty() ? cell.textWithUnit() : cell.formula());
        }
    }

    private void combinations(List<Combination> combinations) {
        json.objects(
                "combinations",
                combinations,
                combination -> (combination.name().isEmpty() ? json : json.text("name", combination.name()))
                        .objects("members", combination.members(), member -> {
                            if (member instanceof Member.WholeRadio radio) {
                                json.number("radio", radio.radioId());
                            } else {
                                json.integers("rows", ((Member.Mode) member).rowIds());
                            }
                        }));
    }

    private void scenario(Scenario scenario) {
        json.text("name", scenario.name());
        json.objects("rows", new TreeMap<>(scenario.cells()).entrySet(), entry -> {
            json.number("id", entry.getKey());
            new TreeMap<>(entry.getValue()).forEach((column, cell) -> cell(ProjectFiles.key(column), cell));
        });
        AntennaFields.writeFitted(json, scenario.antennas());
        Optional.ofNullable(scenario.distance()).ifPresent(distance -> cell("distance", distance));
        Optional.ofNullable(scenario.tier()).ifPresent(tier -> json.text("tier", Keys.of(tier)));
        Optional.ofNullable(scenario.reflection())
                .ifPresent(reflection -> json.text("reflection", Keys.of(reflection)));
        Optional.ofNullable(scenario.extremity()).ifPresent(extremity -> json.flag("extremity", extremity));
        Optional.ofNullable(scenario.combinations()).ifPresent(this::combinations);
        Optional.ofNullable(scenario.switchedOff()).ifPresent(off -> json.integers("switchedOff", new TreeSet<>(off)));
    }
}
