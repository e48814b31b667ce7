package standoff.project;

/** What a module is called, and the numbers under which it is certified. Each is empty where it is not known. */
public record ModuleId(String name, String fccId, String icNumber) {
    public static final ModuleId NONE = new ModuleId("", "", "");

    public static ModuleId of(Details details) {
        return new ModuleId(details.deviceName(), details.get(Detail.FCC_ID), details.get(Detail.IC_NUMBER));
    }

    /** With the other's parts where this has none. */
    public ModuleId or(ModuleId other) {
        return new ModuleId(
                name.isEmpty() ? other.name : name,
                fccId.isEmpty() ? other.fccId : fccId,
                icNumber.isEmpty() ? other.icNumber : icNumber);
    }
}
