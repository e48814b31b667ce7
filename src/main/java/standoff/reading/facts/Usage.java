package standoff.reading.facts;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import standoff.vocabulary.Header;
import standoff.vocabulary.Term;

/** Signs that a device is used near the body. They raise the question of its distance, and never answer it. */
public final class Usage {
    private final Facts facts;
    private final Map<Section, Boolean> portable = new ConcurrentHashMap<>();

    Usage(Facts facts) {
        this.facts = facts;
    }

    public boolean declaredPortable() {
        return facts.labelled("(?:device|equipment|product) (?:category|type|class)")
                .filter(passage ->
                        Term.PORTABLE.in(passage.words()) && !passage.words().contains("mobile"))
                .isPresent();
    }

    /** Whether it cites the low-power exclusion of EN 62479, which holds at any distance. */
    public boolean citesLowPower() {
        return cites("62479") || cites("50663");
    }

    /** 47 CFR 2.1093 is for portable devices, and 2.1091 for mobile ones. */
    public boolean nearTheBody(Stream<Header> headers) {
        return headers.anyMatch(header -> header.says("sar"))
                || facts.words().anyMatch(words -> Term.PORTABLE.in(words) || Term.NEAR_THE_BODY.in(words))
                || (cites("2.1093") && !cites("2.1091"));
    }

    /** Whether the nearest titled section says of its own part of the device, as of a handset, that it is portable. */
    public boolean portable(Section section) {
        return section.outwards().stream()
                .filter(around -> !around.title().isEmpty())
                .limit(1)
                .anyMatch(titled -> portable.computeIfAbsent(titled, this::saysPortable));
    }

    private boolean saysPortable(Section section) {
        return facts.passages().stream()
                .filter(passage -> section.holds(passage.section()))
                .map(Passage::words)
                .filter(words -> Term.PORTABLE.in(words) && !words.contains("mobile"))
                .anyMatch(words -> !Term.QUOTES_RULE.in(words.replace("cfr", "")) && !Term.NEGATION.in(words));
    }

    private boolean cites(String clause) {
        return facts.passages().stream().anyMatch(passage -> passage.words().contains(clause));
    }
}
