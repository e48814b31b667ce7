package standoff.project;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import standoff.units.BadValueException;
import standoff.units.Texts;
import standoff.units.Value;

/** The markets in which a row is used. */
public record Markets(Set<Market> listed) implements Value {
    public Markets {
        listed = Collections.unmodifiableSet(EnumSet.copyOf(listed));
    }

    static Markets parse(String text) {
        List<Market> listed = Pattern.compile("(?i)(?:[,;/&+\\s]|\\band\\b)+(?!states)")
                .splitAsStream(Texts.normalise(text))
                .filter(name -> !name.isEmpty())
                .map(Market::parse)
                .toList();
        if (listed.isEmpty()) {
            throw new BadValueException("it names no market");
        }
        return new Markets(EnumSet.copyOf(listed));
    }

    @Override
    public String toString() {
        return listed.stream().map(Market::name).collect(joining(", "));
    }
}
