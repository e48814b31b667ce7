package standoff.exhibit.parts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import standoff.chart.Chart;

/** Hands a writer the parts of a document. It numbers headings and figures, leaves out a heading with nothing under it, and says no sentence twice. */
public final class Outline {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) +(?=[A-Z“])");

    private final Consumer<Part> writer;
    private final Set<String> said = new HashSet<>();
    private String nextChapter = "";
    private String nextSection = "";
    private int chapter;
    private int section;
    private int figure;
    private int photo;
    private boolean numbered = true;

    public Outline(Consumer<Part> writer) {
        this.writer = writer;
    }

    public void add(Part part) {
        if (part instanceof Part.PageBreak) {
            // A heading that waits belongs on the new page.
            writer.accept(part);
            return;
        }
        if (!nextChapter.isEmpty()) {
            section = 0;
            writer.accept(new Part.Heading(1, (numbered ? ++chapter + "  " : "") + nextChapter));
        }
        if (!nextSection.isEmpty()) {
            writer.accept(new Part.Heading(2, (numbered ? chapter + "." + ++section + "  " : "") + nextSection));
        }
        nextChapter = "";
        nextSection = "";
        writer.accept(part);
    }

    public void chapter(String title) {
        nextChapter = title;
        nextSection = "";
        numbered = true;
    }

    /** A chapter that takes no number, nor do its sections: a cover sheet, or a declaration. */
    public void unnumbered(String title) {
        chapter(title);
        numbered = false;
    }

    public void section(String title) {
        nextSection = title;
    }

    /** Those of the sentences that the document has not had yet. */
    public String unsaid(String sentences) {
        return SENTENCE_END.splitAsStream(sentences.strip()).filter(said::add).collect(joining(" "));
    }

    /** With as much of the note under it as is new. */
    public void table(Part.Table table, String note) {
        String fresh = unsaid(note);
        add(fresh.isEmpty() ? table : new Part.Noted(table, fresh));
    }

    public void label(String title) {
        add(new Part.Heading(3, title));
    }

    /** Nothing if it is empty. */
    public void text(String text) {
        if (!text.isEmpty()) {
            add(new Part.Text(text, Part.Style.BODY));
        }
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

    /** Numbers their captions; nothing if there are none. */
    public void photos(List<Part.Photo> photos) {
        List<Part.Photo> captioned = new ArrayList<>();
        for (Part.Photo each : photos) {
            String caption = ("Photograph " + ++photo + ". " + each.caption()).strip();
            captioned.add(new Part.Photo(each.jpegBase64(), each.width(), each.height(), caption));
        }
        if (!captioned.isEmpty()) {
            add(new Part.Photos(captioned));
        }
    }

    public void figure(Chart chart, String caption) {
        add(new Part.Figure(chart, "Figure " + ++figure + ". " + caption));
    }
}
