package standoff.exhibit;

import java.util.List;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Tier;

/** Why an exhibit is a draft. With any, each page says so, and there is nothing to sign or to put in the manual. */
public enum DraftReason {
    UNCONFIRMED("the inputs were read from a document and have not been confirmed"),
    DUTY_UNEXPLAINED("it rests on a duty, and does not state what limits that duty");

    private final String clause;

    DraftReason(String clause) {
        this.clause = clause;
    }

    public static List<DraftReason> of(Assessment assessment, Details details) {
        return Stream.of(values())
                .filter(reason -> switch (reason) {
                    case UNCONFIRMED -> !assessment.device().confirmed();
                    case DUTY_UNEXPLAINED ->
                        details.get(Detail.DUTY_REASON).isEmpty()
                                && !restingOnDuty(assessment).isEmpty();
                })
                .toList();
    }

    /** The rows whose duty must be explained: a consumer's is limited only by the radio itself (47 CFR 2.1091(d)(2)(ii), 2.1093(d)(4)). */
    public static List<Integer> restingOnDuty(Assessment assessment) {
        return assessment.device().conditions().tier() == Tier.GENERAL ? assessment.passingByDuty() : List.of();
    }

    /** To follow "because". */
    public String clause() {
        return clause;
    }
}
