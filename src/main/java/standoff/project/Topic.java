package standoff.project;

/** What a person confirms of a device that was read from a document. */
public enum Topic {
    TRANSMITTERS("Transmitters", "These are all of them, each at its highest power and gain."),
    DISTANCE("Distance", "People come no closer than this."),
    TOGETHER("Together", "These are the ones that can transmit at once.");

    private final String title;
    private final String claim;

    Topic(String title, String claim) {
        this.title = title;
        this.claim = claim;
    }

    public String title() {
        return title;
    }

    /** What the person vouches for. */
    public String claim() {
        return claim;
    }
}
