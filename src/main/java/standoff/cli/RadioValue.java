package standoff.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** An option's text of the form {@code RADIO=VALUE}. A radio's name may itself hold an equals sign. */
record RadioValue(Radio radio, String value) {
    /** {@code what} names the value, for the message that there is no such radio. */
    static RadioValue of(String text, Device device, String what) {
        List<Radio> radios = new RadioIndex(device.rows()).radios();
        for (int equals = text.indexOf('='); equals > 0; equals = text.indexOf('=', equals + 1)) {
            String wanted = Texts.label(text.substring(0, equals));
            Optional<Radio> radio = Stream.concat(
                            radios.stream().filter(each -> each.name().equals(wanted)),
                            radios.stream().filter(each -> each.name().equalsIgnoreCase(wanted)))
                    .findFirst();
            if (radio.isPresent()) {
                return new RadioValue(radio.get(), text.substring(equals + 1).strip());
            }
        }
        throw new BadValueException("write a radio, = and " + what + "; the radios are "
                + Texts.list(
                        radios.stream().map(radio -> Texts.quoted(radio.name())).toList()));
    }
}
