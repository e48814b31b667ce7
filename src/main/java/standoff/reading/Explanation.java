package standoff.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Device;
import standoff.reading.document.Document;
import standoff.reading.facts.SetAside;
import standoff.reading.resolve.ReadRow;
import standoff.reading.resolve.UnusedPassage;
import standoff.units.Texts;

/** Where each input of a reading came from, and what was set aside. */
public record Explanation(List<Input> inputs, List<Item> setAside, List<Item> open) {

    /** One cell of a row, which is counted from 0. {@code place} is empty for what the user gave. */
    public record Input(int row, Column column, String value, String place, String how) {}

    /** Text of the document that is no input. */
    public record Item(String text, String place, String reason) {}

    public static Explanation of(Reading reading) {
        Document document = reading.document();
        Explanation all = new Explanation(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < reading.rows().size(); i++) {
            ReadRow row = reading.rows().get(i);
            for (Column column :
                    those(Column.ALL, each -> !each.isName() && !row.cell(each).blank())) {
                ReadRow.Origin origin = row.origin(column);
                String place = origin.place() == null ? "" : document.describe(origin.place());
                all.inputs.add(new Input(i, column, row.cell(column).textWithUnit(), place, origin.how()));
            }
        }
        for (SetAside aside : reading.resolved().asides()) {
            String text = aside.reason().equals(SetAside.HIDDEN) ? "" : document.excerpt(aside.place(), 80);
            all.setAside.add(new Item(text, document.describe(aside.place()), aside.reason()));
        }
        for (UnusedPassage passage : those(reading.toConfirm(), each -> each.take() != null)) {
            String how = "to use it, add " + requireNonNull(passage.take()).argument();
            all.open.add(new Item(Texts.shortened(passage.text(), 80), passage.where(), how));
        }
        return all;
    }

    /** As text, with the rows named as in this device. */
    public String text(Device device) {
        StringBuilder text = new StringBuilder("Inputs\n");
        int row = -1;
        for (Input input : inputs) {
            if (input.row != row) {
                row = input.row;
                text.append("  Row " + (row + 1) + ", " + device.rows().get(row).name() + "\n");
            }
            String origin = Stream.of(input.place, input.how)
                    .filter(part -> !part.isEmpty())
                    .collect(joining(", "));
            text.append("    " + input.column.title() + " " + input.value + ": " + origin + "\n");
        }
        append(text, "Set aside", setAside);
        append(text, "Open", open);
        return text.toString();
    }

    private static void append(StringBuilder text, String title, List<Item> items) {
        text.append(items.isEmpty() ? "" : title + "\n");
        items.forEach(item -> text.append("  \"" + item.text + "\" (" + item.place + "): " + item.reason + "\n"));
    }
}
