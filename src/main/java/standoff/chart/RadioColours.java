package standoff.chart;

/** One colour for each radio, the same in the table and in every chart. None is the green of a pass or the red of a fail. */
public final class RadioColours {
    private static final int[] RGB = {0x1F83C9, 0xD98A00, 0x7B6FD0, 0xC065A0, 0x56B4E9, 0x8C6D46, 0x6B7C8C, 0x3B4BA8};

    private RadioColours() {}

    public static int rgb(int radioNumber) {
        return RGB[radioNumber % RGB.length];
    }
}
