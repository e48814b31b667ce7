package standoff.reading.facts;

import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.Map;
import java.util.Optional;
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
        Optional<Passage> stated = facts.labelled("(?:device|equipment|product) (?:category|type|class)");
        return stated.map(Passage::words).filter(Usage::onlyPortable).isPresent();
    }

    private static boolean onlyPortable(String words) {
        return Term.PORTABLE.in(words) && !words.contains("mobile");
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
        Optional<Section> titled =
                first(section.outwards(), each -> !each.title().isEmpty());
        return titled.isPresent() && portable.computeIfAbsent(titled.get(), this::saysPortable);
    }

    private boolean saysPortable(Section section) {
        return those(facts.passages(), each -> section.holds(each.section()) && onlyPortable(each.words())).stream()
                .map(Passage::words)
                .anyMatch(words -> !Term.QUOTES_RULE.in(words.replace("cfr", "")) && !Term.NEGATION.in(words));
    }

    private boolean cites(String clause) {
        return facts.words().anyMatch(words -> words.contains(clause));
    }
}
