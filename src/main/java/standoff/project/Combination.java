package standoff.project;

import java.util.List;

/** Radios or modes that transmit at the same time. */
public record Combination(List<Member> members) {
    public Combination {
        members = List.copyOf(members);
    }
}
