package standoff.project;

import standoff.units.BadValueException;
import standoff.units.Texts;

/** Where a device is sold. */
public enum Market {
    US("fcc|usa|united states"),
    CA("ised|ic|canada"),
    EU("ce|uk|europe"),
    AU("rcm|australia"),
    JP("mic|japan");

    private final String otherNames;

    Market(String otherNames) {
        this.otherNames = otherNames;
    }

    static Market parse(String text) {
        for (Market market : values()) {
            if (text.equalsIgnoreCase(market.name()) || Texts.folded(text).matches(market.otherNames)) {
                return market;
            }
        }
        throw new BadValueException(Texts.quoted(text) + " is not a market; choose from US, CA, EU, AU and JP");
    }
}
