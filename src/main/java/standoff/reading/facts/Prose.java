package standoff.reading.facts;

import static standoff.units.Lists.first;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.bands.BandNames;
import standoff.bands.Subject;
import standoff.reading.document.Place;
import standoff.reading.facts.Mention.Form;
import standoff.units.FrequencyRange;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** Finds the figures in running text, each with the words that name it. */
final class Prose {
    private static final Pattern CLAUSE_END = Pattern.compile(";|,(?!\\d)|\n(?! *=)| and (?=\\D)| while ");
    private static final Pattern OPERATOR =
            Pattern.compile("[+*/×√^·]| x |\\) ?\\(|[\\d)mWi] ?- ?[\\d(]|^ ?- ?\\d|log");
    private static final Pattern QUALIFIER = Pattern.compile("(?s) *(?:for|@|at|in|on|\\().*");
    private static final Pattern MARKED = Pattern.compile("(?s).*[:=][ (<≤>≥]*");
    private static final Pattern BETWEEN_FIGURES = Pattern.compile("[\\s=()/,;&]*");
    private static final int LONGEST_LABEL = 12;

    private final FactCollector gathered;
    private final NormalText plain;
    private final String text;
    private final Place cell;
    private final Section section;
    private final String lead;
    private final Map<String, String> inherited = new HashMap<>();
    private @Nullable FrequencyRange at;
    private Subject subject = Subject.ANY;
    private String sentence = "";
    private int sentenceEnd;
    private boolean lastClause;

    /** {@code lead} is the label in the cell beside the text, if it has one. */
    Prose(FactCollector gathered, String lead, NormalText plain, Place cell, Section section) {
        this.gathered = gathered;
        this.plain = plain;
        this.text = plain.text;
        this.cell = cell;
        this.section = section;
        this.lead = lead;
    }

    void read(@Nullable FrequencyRange forFrequencies) {
        Matcher ends = Sentence.ends(text);
        for (int from = 0; from < text.length(); ) {
            int to = ends.find(from) ? ends.start() : text.length();
            sentence = text.substring(from, to).toLowerCase(Locale.ROOT);
            inherited.clear();
            subject = Subject.ANY;
            sentenceEnd = to;
            clauses(from, to, forFrequencies);
            from = to == text.length() ? to : ends.end();
        }
    }

    /** A clause with no figure, or only the frequency that the next one is about, is the start of the next. */
    private void clauses(int from, int to, @Nullable FrequencyRange forFrequencies) {
        List<WrittenNumber> all = WrittenNumber.in(text, from, to);
        Matcher ends = CLAUSE_END.matcher(text).region(from, to);
        int start = from;
        for (int first = 0; first < all.size(); ) {
            int end = ends.find() ? ends.start() : to;
            int last = first;
            while (last < all.size() && all.get(last).to() <= end) {
                last++;
            }
            boolean inside = last < all.size() && all.get(last).from() < end;
            if (last > first && !inside) {
                at = forFrequencies;
                lastClause = last == all.size();
                clause(start, end, all.subList(first, last));
                first = last;
                start = end == to ? to : ends.end();
            }
        }
    }

    private void clause(int from, int to, List<WrittenNumber> figures) {
        List<WrittenNumber> leading = preferring(figures, figure -> !figure.is(Meaning.FREQUENCY));
        List<WrittenNumber> frequencies = new ArrayList<>(figures);
        frequencies.removeAll(leading);
        WrittenNumber first = leading.get(0);
        // "3 dBi for 2.4 GHz" names its subject after the figure, and "2.4 GHz: 3 dBi" before it.
        boolean trailing = about(text.substring(from, first.from())).isEmpty()
                && frequencies.stream().noneMatch(each -> each.from() < first.from())
                && QUALIFIER.matcher(text.substring(first.to(), to)).matches();
        for (int i = 0; i < leading.size(); i++) {
            WrittenNumber figure = leading.get(i);
            int left = i == 0 ? from : leading.get(i - 1).to();
            int right = i + 1 == leading.size() ? to : leading.get(i + 1).from();
            int start = trailing ? figure.to() : left;
            int end = trailing ? right : figure.from();
            Subject own = about(text.substring(start, end));
            boolean bracketed =
                    leading.size() == 1 && text.substring(figure.to()).matches("(?s) *\\(.*");
            own = own.isEmpty() && bracketed ? about(text.substring(figure.to(), to)) : own;
            subject = own.isEmpty() ? subject : own.under(subject.unmarked());
            List<WrittenNumber> qualifiers = those(frequencies, each -> each.from() >= start && each.to() <= end);
            for (WrittenNumber qualifier : qualifiers) {
                FrequencyRange range = Frequencies.range(qualifier.value());
                // An antenna's range is not the radio's, but says where its gain holds.
                boolean ofGain = figure.is(Meaning.GAIN) && range != null && range.lowMhz() < range.highMhz();
                at = figure(qualifier, from, to, figures) || ofGain ? range : at;
            }
            if (own.isEmpty() && !qualifiers.isEmpty() && at != null) {
                subject = movedTo(subject, at);
            }
            figure(figure, from, to, figures);
            frequencies.removeAll(qualifiers);
        }
        frequencies.forEach(frequency -> figure(frequency, from, to, figures));
    }

    /** What holds of the last figure's subject for one that names frequencies of its own. */
    private static Subject movedTo(Subject last, FrequencyRange range) {
        Map<Subject.Aspect, Set<String>> marks = new HashMap<>(last.marks());
        marks.remove(Subject.Aspect.GIGAHERTZ);
        return last.technologies().stream().allMatch(technology -> technology.canUse(range))
                ? new Subject(last.technologies(), marks)
                : Subject.ANY;
    }

    private static Subject about(String words) {
        return Subject.of(words.strip());
    }

    /** Gathers the figure, and says whether words name it. */
    private boolean figure(WrittenNumber figure, int from, int to, List<WrittenNumber> figures) {
        int index = figures.indexOf(figure);
        String before =
                text.substring(index == 0 ? from : figures.get(index - 1).to(), figure.from());
        String after = text.substring(figure.to(), to).toLowerCase(Locale.ROOT);
        String sinceSign = text.substring(from, figure.from()).replaceFirst("(?s)^.*[=<≤:]", "");
        int left = figure.from() - sinceSign.length();
        String around = sinceSign + "0" + text.substring(figure.to(), to).split("[=<≤]", 2)[0];
        boolean equation = text.substring(from, to).contains("=") || around.contains("√");
        boolean operand = equation
                && OPERATOR.matcher(around.replaceAll("\\p{L}/\\p{L}", "")).find()
                && !around.matches("(?s).*\\p{L}{5}.*");
        int equals = text.indexOf('=', from);
        String steps = equals >= 0 && equals < left - 1 && sinceSign.isBlank() ? text.substring(equals, left) : "";
        boolean chain = !operand && steps.endsWith("=") && !steps.contains(", ");
        boolean working = chain && OPERATOR.matcher(steps).find();
        String label = operand ? "" : label(figure, working ? text.substring(from, equals) : before);
        boolean withGain = working && figure.is(Meaning.POWER) && steps.contains("dBi");
        label += withGain && !Header.of(label).radiated() ? " EIRP" : "";
        // What is added to a power in decibels is a gain or a tolerance, whatever unit is written after it.
        String unit = figure.unit();
        if (operand && (unit.isEmpty() || (unit.equals("dBm") && before.matches("(?s).*[-+] *")))) {
            return false;
        }
        Form plainly = isLabel(from, figure) ? Form.BESIDE_LABEL : Form.IN_SENTENCE;

        Mention mention = new Mention(
                figure.value(),
                figure.unit(),
                label.toLowerCase(Locale.ROOT),
                before.toLowerCase(Locale.ROOT),
                after,
                tail(figure, figures.subList(index + 1, figures.size()), to),
                sentence,
                operand ? Form.OPERAND : working ? Form.WORKED_OUT : plainly);
        FigureRules.Match match = FigureRules.match(mention).orElse(null);
        if (match == null) {
            return false;
        }
        // Of a range the higher end was kept, which for a loss is the best case.
        boolean bestLoss = match.kind() == Meaning.LOSS
                && text.substring(figure.from(), figure.to()).matches("(?s).*\\d.*[-~/o&].*\\d.*");
        String form = after.matches("(?s)[ (]*(?:e\\.?i?\\.?r\\.?p|radiated|tune.?up|measured).*")
                ? " " + after.replaceFirst("(?s)[ (]*([a-z.-]+).*", "$1")
                : "";
        Header header = header(label + form, figure.unit(), match.kind());
        gathered.add(new Figure(
                header,
                figure.value() + (figure.unit().isEmpty() && !header.unit().isEmpty() ? " " + header.unit() : ""),
                plain.place(cell, figure.from(), figure.to()),
                section,
                subject.under(about(lead)),
                match.kind() == Meaning.FREQUENCY ? null : at == null ? partOfBand(before) : at,
                bestLoss ? Figure.Standing.MENTIONED : match.standing(),
                match.rule()));
        return match.standing().atLeast(Figure.Standing.OPERAND);
    }

    /** The words after a figure, less those that name the next one. */
    private String tail(WrittenNumber figure, List<WrittenNumber> later, int clauseEnd) {
        Optional<WrittenNumber> next = first(later, other -> !other.is(Meaning.FREQUENCY));
        int end = next.map(WrittenNumber::from).orElse(lastClause ? sentenceEnd : clauseEnd);
        String words = text.substring(figure.to(), end);
        return next.isPresent() && Header.namesQuantity(words) ? "" : words.toLowerCase(Locale.ROOT);
    }

    /** "U-NII-3" before a figure says at which frequencies it holds. */
    private static @Nullable FrequencyRange partOfBand(String words) {
        List<FrequencyRange> ranges = words.contains("NII") ? BandNames.ranges(words) : List.of();
        return ranges.size() == 1 ? ranges.get(0) : null;
    }

    /** Its own words; with those of the figure before it where they only add a subject, as in "Gain: BT 1 dBi, Wi-Fi 2 dBi". */
    private String label(WrittenNumber figure, String words) {
        String own = words.replaceAll("\\s+", " ").replaceAll("^[ ,;)(]+|[ :=(]+$", "");
        String family = figure.is(Meaning.POWER)
                ? "power"
                : figure.is(Meaning.GAIN) || figure.unit().isEmpty() ? "gain" : figure.unit();
        boolean names = Header.namesQuantity(Texts.lastWords(own, LONGEST_LABEL));
        if (!names && figure.unit().isEmpty() && about(own).isEmpty() && !own.matches("(?i).*(?:numeric|linear)|")) {
            return own;
        }
        if (names) {
            inherited.put(family, own);
            return lead.isEmpty() || Header.namesQuantity(lead) ? (lead + " " + own).strip() : own;
        }
        return (inherited.getOrDefault(family, lead)
                        + (BETWEEN_FIGURES.matcher(own).matches() ? "" : " " + own))
                .strip();
    }

    /** Whether a few words and a sign, and no sentence, lead up to the figure. */
    private boolean isLabel(int clause, WrittenNumber figure) {
        String words = text.substring(clause, figure.from());
        int count = words.strip().split("\\s+", -1).length;
        boolean sentenceLike =
                words.toLowerCase(Locale.ROOT).matches("(?s).*\\b(?:is|are|was|be|shall|will|must|if|when|than)\\b.*");
        if (sentenceLike || count > LONGEST_LABEL + 4) {
            return false;
        }
        return MARKED.matcher(words).matches()
                ? !Term.SUPPOSES.in(sentence)
                : sentence.length() < 90 && (!lead.isEmpty() || !Term.QUOTES_RULE.in(sentence));
    }

    /** The label with its unit, so that a power in dBm is told from the same power in mW. */
    static Header header(String label, String unit, Meaning kind) {
        String words = Texts.lastWords(label.replaceFirst("(?i)^(?:note|remark)s? ?\\d? ?: ?", ""), LONGEST_LABEL);
        Header named = Header.of(Texts.shortened(words.isEmpty() ? kind.toString() : words, 150));
        if (unit.isEmpty() || named.unit().equals(unit)) {
            return named.as(kind);
        }
        return new Header(named.text() + " (" + unit + ")", named.words(), kind, unit, named.at());
    }
}
