package standoff.exhibit;

import java.util.function.Consumer;
import standoff.chart.Chart;

/** Hands a writer the parts of a document, numbering its headings and figures. */
final class Outline {
    private final Consumer<Part> writer;
    private int chapter;
    private int section;
    private int figure;

    Outline(Consumer<Part> writer) {
        this.writer = writer;
    }

    void add(Part part) {
        writer.accept(part);
    }

    void chapter(String title) {
        section = 0;
        add(new Part.Heading(1, ++chapter + "  " + title));
    }

    void section(String title) {
        add(new Part.Heading(2, chapter + "." + ++section + "  " + title));
    }

    void label(String title) {
        add(new Part.Heading(3, title));
    }

    void text(String text) {
        add(new Part.Text(text, Part.Style.BODY));
    }

    /** A sentence that introduces the next part. */
    void lead(String text) {
        add(new Part.Text(text, Part.Style.LEAD));
    }

    /** Small print; nothing if it is blank. */
    void note(String text) {
        if (!text.isBlank()) {
            add(new Part.Text(text.strip(), Part.Style.NOTE));
        }
    }

    void figure(Chart chart, String caption) {
        add(new Part.Figure(chart, "Figure " + ++figure + ". " + caption));
    }
}
