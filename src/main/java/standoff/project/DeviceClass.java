package standoff.project;

/** What sort of station a device is, which decides its service caps. */
public enum DeviceClass {
    CLIENT("Client"),
    ACCESS_POINT("Access point"),
    FIXED("Fixed station");

    private final String title;

    DeviceClass(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
