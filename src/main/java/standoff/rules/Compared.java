package standoff.rules;

/** The power that an exemption holds against its threshold. */
public enum Compared {
    CONDUCTED("P"),
    ERP("ERP"),
    EIRP("EIRP"),
    GREATER_OF_CONDUCTED_AND_ERP("max(P, ERP)"),
    GREATER_OF_CONDUCTED_AND_EIRP("max(P, EIRP)");

    private final String symbol;

    Compared(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** NaN where it rests on a conducted power that is not known. */
    public double milliwatts(Exposure exposure) {
        return switch (this) {
            case CONDUCTED -> exposure.powerMw();
            case ERP -> exposure.erpMw();
            case EIRP -> exposure.eirpMw();
            case GREATER_OF_CONDUCTED_AND_ERP -> Math.max(exposure.powerMw(), exposure.erpMw());
            case GREATER_OF_CONDUCTED_AND_EIRP -> Math.max(exposure.powerMw(), exposure.eirpMw());
        };
    }

    /** The symbol with each power replaced by a number or a reference. */
    public String with(String conducted, String erp, String eirp) {
        return switch (this) {
            case CONDUCTED -> conducted;
            case ERP -> erp;
            case EIRP -> eirp;
            case GREATER_OF_CONDUCTED_AND_ERP -> "max(" + conducted + ", " + erp + ")";
            case GREATER_OF_CONDUCTED_AND_EIRP -> "max(" + conducted + ", " + eirp + ")";
        };
    }
}
