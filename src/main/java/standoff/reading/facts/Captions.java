package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import standoff.bands.Subject;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Reads the lines around the tables, and decides which section each belongs to. */
final class Captions {
    private static final int LONGEST_CAPTION = 90;
    private static final int MOST_TITLE_LINES = 3;
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}");

    private final FactCollector gathered;
    private final SectionTracker outline;
    private final Labels labels;
    private boolean anySinceRow;
    private boolean inRemark;
    private int titleLines = MOST_TITLE_LINES;

    Captions(FactCollector gathered, SectionTracker outline) {
        this.gathered = gathered;
        this.outline = outline;
        this.labels = new Labels(gathered);
    }

    void sawSheet() {
        titleLines = MOST_TITLE_LINES;
    }

    void sawRow() {
        titleLines = 0;
        anySinceRow = false;
        inRemark = false;
    }

    /** Whether a caption or a figure has come since the last row. */
    boolean anySinceRow() {
        return anySinceRow;
    }

    /** What the line states, were it read in a section of its own. */
    private FactCollector trial(Line line) {
        FactCollector trial = new FactCollector(gathered.document);
        new Labels(trial).read(line, new Section(null, 0, "", 0));
        return trial;
    }

    /** Whether a line under a header, with too few figures for a row, is plainly a note or a label with its value. */
    boolean isStatement(Line line, TableBody body, boolean followsRow) {
        List<String> filled = line.texts();
        String first = filled.get(0);
        boolean figures = body.anyFigure(line);
        boolean named = Labels.namesQuantity(first) && !Header.of(first).kind().printed() && first.length() > 3;
        Predicate<Figure> input = figure -> figure.kind().input();
        boolean states =
                filled.size() <= 3 && named && trial(line).all().stream().anyMatch(input);
        if (states || (first.endsWith(":") && body.totals.of(line) == TotalLines.Role.ROW)) {
            return true;
        }
        boolean remark = first.matches("(?s)[*#].*")
                || Term.REMARK.in(Texts.folded(first).split("[ :]", 2)[0])
                || first.contains(":");
        boolean narrow = 2 * filled.size() <= body.texts.size() && !followsRow;
        // A sentence's commas part it into cells.
        String words = Texts.folded(String.join(" ", filled));
        boolean sentence = line.values() == 0
                && words.split(" ", -1).length > 6
                && (words.endsWith(".") || Term.SENTENCE.in(words));
        return (!figures && (remark || narrow || sentence || first.length() > 60))
                || (body.headless() && line.values() < 2);
    }

    /** A header or a footer gives no input. A person must see one that holds a figure, and over a sheet any that is more than a name. */
    void margin(Line line, boolean ofASheet) {
        gathered.passages.addAll(ofASheet ? List.of() : trial(line).passages);
        if (ofASheet ? !PlainWords.isTitle(line.text()) : WrittenNumber.anyWithUnit(Texts.normalise(line.text()))) {
            gathered.unread(line, outline.current());
        }
    }

    /** Reads a line that is no header and no row. {@code rowsFollow} says that it stands within a table, and {@code leadsIn} that it is set apart with the header below it. */
    void line(Line line, boolean rowsFollow, boolean leadsIn) {
        Part part = gathered.document.part(line.place());
        if (line.looks().hidden() || line.filled().stream().anyMatch(part.hiddenColumns()::contains)) {
            gathered.aside(line.place(), SetAside.HIDDEN);
            return;
        }
        FactCollector trial = trial(line);

        String text = new NormalText(line.text()).text.replaceAll("\\s+", " ").strip();
        String words = text.toLowerCase(Locale.ROOT);
        List<Figure> stated = those(trial.figures, figure -> !figure.kind().printed());
        boolean heading = line.in(Part.Kind.HEADING);
        boolean remark = !heading
                && !words.matches("conclusions?:?")
                && (words.matches("[*#].*") || Term.REMARK.in(words.split("[ :\\d]", 2)[0]));
        inRemark = remark || (inRemark && !heading && words.matches("\\(?\\w{1,2}[.)].*|.*\\."));
        List<String> cells = line.texts();
        String title = cells.size() == 1 && !inRemark ? title(text, heading, stated) : "";
        if (cells.size() == 2 && stated.isEmpty() && namesMode(cells.get(0), cells.get(1))) {
            title = new NormalText(cells.get(1)).text.replaceAll("\\s+", " ").strip();
        }
        if (!title.isEmpty()) {
            caption(part, title, rowsFollow);
        } else if (!stated.isEmpty() && rowsFollow && !inRemark) {
            if (!anySinceRow) {
                outline.group("");
            }
        } else if (!stated.isEmpty() && ((leadsIn && outline.inTable()) || startsAnother(stated, words))) {
            outline.leadIn();
        } else if (!rowsFollow) {
            outline.endGroups();
        }
        anySinceRow |= !title.isEmpty() || !stated.isEmpty();
        labels.read(line, outline.current());
        boolean named = titleLines > 0 && trial.figures.isEmpty() && PlainWords.isTitle(line.text());
        boolean isTitle = named && those(cells, Numerals::isValue).stream().allMatch(DATE.asMatchPredicate());
        titleLines -= isTitle ? 1 : 0;
        gathered.sentences.addAll(Sentence.of(line, outline.current(), isTitle || PlainWords.isLabels(line, trial)));
    }

    /** What the line calls the stretch that it opens; empty if it opens none. */
    private static String title(String whole, boolean heading, List<Figure> stated) {
        String text = stated.isEmpty() ? whole.replaceAll(" ?\\([^():]*:[^()]*\\)", "") : whole;
        int colon = text.indexOf(':');
        if (colon >= 0 && colon < text.length() - 1 && !(heading && stated.isEmpty())) {
            String label = text.substring(0, colon).strip();
            String rest = text.substring(colon + 1).strip();
            Header header = Header.of(label);
            boolean namesMode = stated.isEmpty() && (namesMode(label, rest) || label.matches("(?i)table.*"));
            boolean beforeGain = Subject.of(label).technologies().size() == 1
                    && !header.kind().numeric()
                    && Header.of(rest.split("[=:]", 2)[0]).kind() == Meaning.GAIN
                    && rest.matches("\\p{L}.*");
            boolean module = stated.isEmpty() && label.matches("(?i)(?:module|radio) ?#?\\d");
            boolean sum = header.says(Term.TOGETHER) && label.length() < 45;
            return namesMode ? rest : beforeGain || module || sum ? label : "";
        }
        boolean figures =
                stated.stream().anyMatch(fact -> fact.kind() != Meaning.FREQUENCY && fact.kind() != Meaning.DISTANCE)
                        || (!stated.isEmpty() && Header.namesQuantity(text.replaceFirst("[-+]?\\d.*", "")));
        boolean sentence = text.length() > LONGEST_CAPTION
                || text.matches(".*(?:[a-z]{3}\\.|[,;]|=.*| (?:is|are|was|were|can) .*)");
        boolean named = text.chars().anyMatch(Character::isLetter) && !text.matches("(?i)page .*");
        return named && !figures && (heading || !sentence) ? text.replaceFirst(" ?:$", "") : "";
    }

    private static boolean namesMode(String label, String value) {
        return value.length() < 50
                && !Texts.meansEmpty(value)
                && Header.of(label).words().matches("(?:test )?(?:mode|band|radio|technology)");
    }

    private void caption(Part part, String title, boolean rowsFollow) {
        if (rowsFollow && outline.inTable()) {
            outline.group(title);
        } else if (part.kind() == Part.Kind.HEADING) {
            outline.heading(part.level(), title);
        } else {
            outline.caption(title);
        }
    }

    /**
     * Whether these figures begin the next table or list. A note between two tables belongs to the one above, unless it
     * names the other; and a label that comes a second time starts a second list.
     */
    private boolean startsAnother(List<Figure> stated, String words) {
        Section current = outline.current();
        Figure first = stated.get(0);
        List<Figure> recent =
                gathered.figures.subList(Math.max(0, gathered.figures.size() - 60), gathered.figures.size());
        Predicate<Figure> here = earlier -> earlier.section().equals(current);
        if (!outline.inTable()) {
            Predicate<Figure> again = earlier -> earlier.label().equals(first.label()) && earlier.aboutTheSame(first);
            return first.inWords() && !words.endsWith(".") && recent.stream().anyMatch(here.and(again));
        }
        if (first.subject().hasTechnology()) {
            outline.endTable();
            return false;
        }
        Predicate<Figure> alike =
                earlier -> earlier.label().words().equals(first.label().words());
        boolean likeTheLast = !inRemark && recent.stream().anyMatch(alike.and(here.negate()));
        return likeTheLast
                || (words.matches(".*\\b(?:table|results?)\\b.*") && Term.BELOW.in(words))
                || words.endsWith(":");
    }
}
