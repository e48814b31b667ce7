package standoff.project;

import java.util.List;

/**
 * Radios or modes that transmit at the same time.
 *
 * @param name the user's; empty if it has none
 */
public record Combination(String name, List<Member> members) {
    public Combination {
        members = List.copyOf(members);
    }

    public static Combination of(List<Member> members) {
        return new Combination("", members);
    }

    public Combination withMembers(List<Member> value) {
        return new Combination(name, value);
    }

    public Combination named(String value) {
        return new Combination(value, members);
    }
}
