package standoff.project;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** The names by which files and the command line know an enum's constants: lower case, with hyphens. */
public final class Keys {
    private Keys() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this key, in either letter case. */
    public static <E extends Enum<E>> E parse(Class<E> type, String key) {
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(key.strip())) {
                return constant;
            }
        }
        String known = Arrays.stream(type.getEnumConstants()).map(Keys::of).collect(joining(", "));
        throw new BadValueException(Texts.quoted(key) + " is not one of " + known);
    }
}
