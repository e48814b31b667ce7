package standoff.exhibit;

import java.util.List;
import standoff.assessment.Assessment;

/** Why an exhibit is a draft. With any, each page says so, and there is nothing to sign or to put in the manual. */
public enum DraftReason {
    UNCONFIRMED("the inputs were read from a document and have not been confirmed");

    private final String clause;

    DraftReason(String clause) {
        this.clause = clause;
    }

    static List<DraftReason> of(Assessment assessment) {
        return assessment.device().confirmed() ? List.of() : List.of(UNCONFIRMED);
    }

    /** To follow "because". */
    public String clause() {
        return clause;
    }
}
