package standoff.project;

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
    NOTES("Notes");

    private final String title;

    Detail(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
