package standoff.exhibit.parts;

import java.util.function.Consumer;
import standoff.chart.Chart;
import standoff.exhibit.Part;

/** Hands a writer the parts of a document, numbering its headings and figures. */
public final class Outline {
    private final Consumer<Part> writer;
    private int chapter;
    private int section;
    private int figure;

    public Outline(Consumer<Part> writer) {
        this.writer = writer;
    }

    public void add(Part part) {
        writer.accept(part);
    }

    public void chapter(String title) {
        section = 0;
        add(new Part.Heading(1, ++chapter + "  " + title));
    }

    public void section(String title) {
        add(new Part.Heading(2, chapter + "." + ++section + "  " + title));
    }

    public void label(String title) {
        add(new Part.Heading(3, title));
    }

    public void text(String text) {
        add(new Part.Text(text, Part.Style.BODY));
    }

    /** A sentence that introduces the next part. */
    public void lead(String text) {
        add(new Part.Text(text, Part.Style.LEAD));
    }

    /** Small print; nothing if it is blank. */
    public void note(String text) {
        if (!text.isBlank()) {
            add(new Part.Text(text.strip(), Part.Style.NOTE));
        }
    }

    public void figure(Chart chart, String caption) {
        add(new Part.Figure(chart, "Figure " + ++figure + ". " + caption));
    }
}
