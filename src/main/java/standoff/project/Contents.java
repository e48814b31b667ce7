package standoff.project;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which sections an exhibit has, and on what paper. Its title, summary and conclusion are always there.
 *
 * @param gainsFor the radio that the manual offers its allowed gains; empty for the one with most licensed bands
 * @param since the label of the revision that it gives the changes since; empty for none
 */
public record Contents(Set<Section> sections, Paper paper, String gainsFor, String since) {
    public static final Contents USUAL = new Contents(
                    EnumSet.range(Section.REQUIREMENTS, Section.STATEMENT), Paper.LETTER, "", "")
            .with(Section.SIGNATURES, true);

    /** A part that can be switched off or asked for. */
    public enum Section {
        REQUIREMENTS("Requirements, with the limits used"),
        METHOD("Method"),
        RESULTS("Results for every row"),
        WORKING("Working for the worst case"),
        EXEMPTIONS("The exemption thresholds used"),
        COMBINATIONS("Simultaneous transmission"),
        CHARTS("The chart of what decides"),
        FINDINGS("Findings"),
        STATEMENT("Statement for the manual"),
        ALL_WORKING("Working for every row"),
        SCENARIOS("Scenarios compared"),
        GAINS("Allowed gain for each band"),
        ALL_LIMITS("The limit tables in full"),
        RADIO_WORKING("Working for each radio's worst mode"),
        ALL_EXEMPTIONS("Exemptions that decide nothing"),
        ALL_CHARTS("The other charts"),
        ZONE("The zone: how close people may come"),
        SIGNATURES("A block to sign and date"),
        ISED_COVER("ISED: a cover sheet"),
        ISED_DECLARATION("ISED: a declaration to sign");

        /** The section that this one makes longer, or else itself. */
        Section base() {
            return switch (this) {
                case ALL_LIMITS -> REQUIREMENTS;
                case RADIO_WORKING -> WORKING;
                case ALL_EXEMPTIONS -> EXEMPTIONS;
                case ALL_CHARTS -> CHARTS;
                default -> this;
            };
        }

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

    public Contents withGainsFor(String radio) {
        return new Contents(sections, paper, radio, since);
    }

    public Contents since(String label) {
        return new Contents(sections, paper, gainsFor, label);
    }

    public boolean has(Section section) {
        return sections.contains(section);
    }

    /** Each section at its longest, which is what its name meant in format version 1. */
    public Contents inFull() {
        return new Contents(
                Arrays.stream(Section.values()).filter(each -> has(each.base())).collect(Collectors.toSet()),
                paper,
                gainsFor,
                since);
    }

    /** A longer form brings its section with it, and goes with it. */
    public Contents with(Section section, boolean included) {
        return new Contents(
                Arrays.stream(Section.values())
                        .filter(each -> included
                                ? has(each) || each == section || each == section.base()
                                : has(each) && each != section && each.base() != section)
                        .collect(Collectors.toSet()),
                paper,
                gainsFor,
                since);
    }

    public Contents on(Paper other) {
        return new Contents(sections, other, gainsFor, since);
    }
}
