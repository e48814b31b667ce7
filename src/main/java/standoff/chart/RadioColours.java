package standoff.chart;

/** One colour for each radio, the same in the table and in every chart. They stay apart for colour-blind readers. */
public final class RadioColours {
    private static final int[] RGB = {0x1F83C9, 0xD98A00, 0x009E73, 0xC065A0, 0xD55E00, 0x7B6FD0, 0x8C8C2A, 0x56B4E9};

    private RadioColours() {}

    public static int rgb(int radioNumber) {
        return RGB[radioNumber % RGB.length];
    }
}
