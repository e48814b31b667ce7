package standoff.project;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which sections an exhibit has, and on what paper. Its title, summary and conclusion are always there.
 *
 * @param gainsFor the radio that the manual offers its allowed gains; empty for the one with most licensed bands
 */
public record Contents(Set<Section> sections, Paper paper, String gainsFor) {
    public static final Contents USUAL =
            new Contents(EnumSet.range(Section.REQUIREMENTS, Section.STATEMENT), Paper.LETTER);

    /** A part that can be switched off or, from {@link #ALL_WORKING} on, asked for. */
    public enum Section {
        REQUIREMENTS("Requirements and limit tables"),
        METHOD("Method"),
        RESULTS("Results for every row"),
        WORKING("Working for each radio's worst mode"),
        EXEMPTIONS("Exemptions"),
        COMBINATIONS("Simultaneous transmission"),
        CHARTS("Charts"),
        FINDINGS("Findings"),
        STATEMENT("Statement for the manual"),
        ALL_WORKING("Working for every row"),
        SCENARIOS("Scenarios compared"),
        GAINS("Allowed gain for each band");

        private final String title;

        Section(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** A page size. */
    public enum Paper {
        LETTER,
        A4;

        /** In points. */
        public float width() {
            return this == A4 ? 595.28f : 612;
        }

        /** In points. */
        public float height() {
            return this == A4 ? 841.89f : 792;
        }
    }

    public Contents {
        sections = Set.copyOf(sections);
    }

    public Contents(Set<Section> sections, Paper paper) {
        this(sections, paper, "");
    }

    public Contents withGainsFor(String radio) {
        return new Contents(sections, paper, radio);
    }

    public boolean has(Section section) {
        return sections.contains(section);
    }

    public Contents with(Section section, boolean included) {
        return new Contents(
                Arrays.stream(Section.values())
                        .filter(each -> each == section ? included : has(each))
                        .collect(Collectors.toSet()),
                paper,
                gainsFor);
    }

    public Contents on(Paper other) {
        return new Contents(sections, other, gainsFor);
    }
}
