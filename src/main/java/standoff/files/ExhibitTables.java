package standoff.files;

import standoff.project.PairList;

/** The words by which the reader knows the tables that an exhibit has beside its table of transmitters. */
public final class ExhibitTables {
    public static final String RADIO = "Radio";
    public static final String UNDER = "Counts under";
    public static final String PAIRS = "Pairs";
    public static final String ASSUMED = PairList.LTE_WITH_NR + " (assumed)";
    public static final String COMBINATION = "Combination";
    public static final String DEVICE_CLASS = "Device class";
    public static final String MADE_AT = "Made at";
    public static final String CHANGES = "Changes since";

    private ExhibitTables() {}
}
