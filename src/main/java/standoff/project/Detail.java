package standoff.project;

import java.util.List;

/** The optional facts about a device and its report that an exhibit prints. */
public enum Detail {
    PRODUCT("Product"),
    MODEL("Model"),
    APPLICANT("Applicant"),
    FCC_ID("FCC ID"),
    IC_NUMBER("IC number"),
    LAB("Laboratory"),
    REPORT_NUMBER("Report number"),
    DATE("Date"),
    PREPARED_BY("Prepared by"),
    APPROVED_BY("Approved by"),
    PROCEDURE("Test procedure"),
    TEMPERATURE("Temperature"),
    HUMIDITY("Humidity"),
    NOTES("Notes"),
    HVIN("HVIN"),
    PMN("PMN"),
    FVIN("FVIN"),
    HMN("HMN"),
    LAB_ADDRESS("Address"),
    DESCRIPTION("Description"),
    ANTENNAS("Antennas"),
    SEPARATION_REASON("Why the separation holds"),
    DUTY_REASON("What limits the duty"),
    TEST_REPORT("SAR or field report");

    /** Those that are a line each, in the order of a page. */
    public static final List<Detail> FACTS = List.of(
            PRODUCT,
            MODEL,
            APPLICANT,
            FCC_ID,
            IC_NUMBER,
            HVIN,
            PMN,
            FVIN,
            HMN,
            LAB,
            LAB_ADDRESS,
            REPORT_NUMBER,
            TEST_REPORT,
            DATE,
            PREPARED_BY,
            APPROVED_BY,
            PROCEDURE,
            TEMPERATURE,
            HUMIDITY);

    private final String title;

    Detail(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
