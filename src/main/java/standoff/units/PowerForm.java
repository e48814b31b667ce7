package standoff.units;

/** Where a stated power was taken: at the antenna port, or after the antenna. */
public enum PowerForm {
    CONDUCTED,
    EIRP,
    ERP
}
