package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.ManualGain;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.files.SheetText;
import standoff.project.Antenna;
import standoff.project.Contents;
import standoff.project.Diameter;
import standoff.project.Kind;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** What the device's manual must say. There is none for a device that has not passed, or in a draft. */
public final class ManualStatement {
    private static final int MOST_MODES = 6;

    /** {@code gains} is a table with its titles first; empty unless the exhibit has its section on gains. */
    record Statement(Locale language, String text, List<List<String>> gains) {}

    private ManualStatement() {}

    /** In English, and in French where a rule set asks for that. A table of gains follows as lines with tabs. */
    public static Map<Locale, String> of(Exhibit exhibit) {
        Map<Locale, String> texts = new LinkedHashMap<>();
        for (Statement statement : statements(exhibit)) {
            texts.put(
                    statement.language,
                    statement.text
                            + statement.gains.stream()
                                    .map(line -> "\n"
                                            + line.stream()
                                                    .map(cell ->
                                                            cell.matches("[-−\\d].*") ? cell : SheetText.escape(cell))
                                                    .collect(joining("\t")))
                                    .collect(joining()));
        }
        return texts;
    }

    static List<Statement> statements(Exhibit exhibit) {
        List<Statement> statements = new ArrayList<>();
        for (Locale language : exhibit.assessment().shown().passes() && !exhibit.isDraft()
                ? List.of(Locale.ENGLISH, Locale.FRENCH)
                : List.<Locale>of()) {
            List<RuleSetResult> named = exhibit.assessment().ruleSets().stream()
                    .filter(result -> result.ruleSet().statementNames().containsKey(language))
                    .toList();
            List<String> limits = named.stream()
                    .map(result -> result.ruleSet().statementNames().get(language))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (!limits.isEmpty()) {
                boolean french = language.equals(Locale.FRENCH);
                Predicate<Integer> counts = row -> named.stream().anyMatch(result -> result.counts(row));
                boolean chains =
                        exhibit.rows().stream().filter(counts).map(exhibit::row).anyMatch(Row::hasChains);
                List<List<String>> gains = gains(exhibit, counts, french);
                statements.add(new Statement(
                        language,
                        french
                                ? french(exhibit, limits)
                                        + restrictions(named, true)
                                        + antennaTypes(exhibit, counts, true)
                                        + (gains.isEmpty()
                                                ? ""
                                                : " Le gain de l’antenne ne doit pas dépasser les valeurs de ce tableau."
                                                        + (chains
                                                                ? " Là où plusieurs antennes émettent ensemble, il s’agit de leur gain directionnel combiné."
                                                                : ""))
                                : english(exhibit, limits)
                                        + restrictions(named, false)
                                        + antennaTypes(exhibit, counts, false)
                                        + (gains.isEmpty()
                                                ? ""
                                                : " The antenna gain must not exceed the values in this table."
                                                        + (chains
                                                                ? " Where several antennas transmit at once, that is their combined directional gain."
                                                                : "")),
                        gains));
            }
        }
        return statements;
    }

    private static String english(Exhibit exhibit, List<String> limits) {
        String distance = distance(exhibit);
        boolean limb = exhibit.conditions().extremity();
        String use = implanted(exhibit)
                ? "It has been evaluated as a medical implant."
                : distance.isEmpty() && anyDish(exhibit)
                        ? "It meets them at any distance in front of the reflector."
                        : distance.isEmpty()
                                ? "It may be used in contact with "
                                        + (limb ? "the hands, wrists, feet or ankles" : "the body") + "."
                                : "Install and operate it with at least " + distance + " between the antenna and "
                                        + (limb ? "the hands, wrists, feet or ankles" : "any person") + ".";
        return "This device complies with " + Texts.wholeList(limits) + " for "
                + (general(exhibit) ? "an uncontrolled" : "a controlled") + " environment. " + use
                + (limb ? " It has been evaluated for use on a limb only." : "")
                + " It must not be placed or operated together with any other antenna or transmitter unless that use has been evaluated.";
    }

    private static String french(Exhibit exhibit, List<String> limits) {
        String distance = distance(exhibit).replace('.', ',');
        boolean limb = exhibit.conditions().extremity();
        String use = implanted(exhibit)
                ? "Il a été évalué en tant qu’implant médical."
                : distance.isEmpty() && anyDish(exhibit)
                        ? "Il les respecte à toute distance devant le réflecteur."
                        : distance.isEmpty()
                                ? "Il peut être utilisé au contact "
                                        + (limb ? "des mains, des poignets, des pieds ou des chevilles" : "du corps")
                                        + "."
                                : "Installez-le et utilisez-le en gardant au moins " + distance + " entre l’antenne et "
                                        + (limb
                                                ? "les mains, les poignets, les pieds ou les chevilles"
                                                : "toute personne")
                                        + ".";
        return "Cet appareil est conforme aux " + String.join(" et aux ", limits) + " pour un environnement "
                + (general(exhibit) ? "non contrôlé" : "contrôlé") + ". " + use
                + (limb ? " Il a été évalué uniquement pour une utilisation sur un membre." : "")
                + " Il ne doit pas être placé ni utilisé avec une autre antenne ou un autre émetteur, sauf si cette utilisation a été évaluée.";
    }

    /** What a measurement or a dish ties its radio to. */
    private static String restrictions(List<RuleSetResult> named, boolean french) {
        Map<Radio, List<RowResult>> byRadio = named.stream()
                .flatMap(RuleSetResult::rows)
                .collect(groupingBy(row -> row.row().radio(), LinkedHashMap::new, toList()));
        StringBuilder text = new StringBuilder();
        byRadio.forEach((radio, rows) -> {
            String subject = french
                    ? " L’émetteur" + (byRadio.size() > 1 ? " " + radio.name() : "")
                    : " The " + (byRadio.size() > 1 ? radio.name() + " " : "") + "transmitter";
            String distances = listed(
                    rows.stream()
                            .flatMap(row -> row.measured().stream())
                            .map(measured -> length(measured.held().distanceCm())),
                    french);
            String gains = listed(
                    rows.stream()
                            .filter(row -> row.basis() == Basis.MEASUREMENT
                                    && row.row().gain() != null)
                            .map(row -> Figures.brief(row.row().gainDbi(), 4) + " dBi"),
                    french);
            String dishes = listed(
                    rows.stream()
                            .flatMap(row -> Stream.ofNullable(row.row().diameter()))
                            .map(Diameter::toString),
                    french);
            if (!distances.isEmpty()) {
                text.append(subject)
                        .append(
                                french
                                        ? " a été mesuré à une distance de " + distances
                                                + ", et ne doit être utilisé qu’avec l’antenne et le gain de cette mesure"
                                        : " was measured at a distance of " + distances
                                                + ", and must be used only with the antenna and the gain that it was measured with")
                        .append(gains.isEmpty() ? "." : " (" + gains + ").");
            }
            if (!dishes.isEmpty()) {
                text.append(subject)
                        .append(
                                french
                                        ? " ne doit être utilisé qu’avec l’antenne parabolique évaluée (" + dishes
                                                + "). L’espace entre la source et le réflecteur est présumé dépasser les limites\u00A0: personne ne doit y accéder pendant l’émission."
                                        : " must be used only with the dish that was evaluated (" + dishes
                                                + "). The space between the feed and the reflector is presumed to be over the limit: nobody may reach into it while the dish transmits.");
            }
        });
        return text.toString();
    }

    private static String listed(Stream<String> figures, boolean french) {
        return figures.distinct()
                .map(text -> french ? text.replace('.', ',') : text)
                .collect(joining(french ? " ou " : " or "));
    }

    /** Empty unless an antenna has a type. That is in the user's words, which are not translated. */
    private static String antennaTypes(Exhibit exhibit, Predicate<Integer> counts, boolean french) {
        List<Radio> radios = exhibit.rows().stream()
                .filter(counts)
                .map(row -> exhibit.row(row).radio())
                .distinct()
                .toList();
        return radios.stream()
                .flatMap(radio -> exhibit
                        .assessment()
                        .device()
                        .antennaOf(radio)
                        .map(Antenna::type)
                        .filter(type -> !type.isBlank())
                        .map(type -> french
                                ? " L’antenne" + (radios.size() > 1 ? " de l’émetteur " + radio.name() : "")
                                        + " doit être de ce type\u00A0: " + type + "."
                                : " The antenna" + (radios.size() > 1 ? " of the " + radio.name() + " transmitter" : "")
                                        + " must be of this type: " + type + ".")
                        .stream())
                .collect(joining());
    }

    private static boolean anyDish(Exhibit exhibit) {
        return exhibit.rows().stream().anyMatch(row -> exhibit.row(row).diameter() != null);
    }

    private static boolean implanted(Exhibit exhibit) {
        return exhibit.rows().stream().allMatch(row -> exhibit.row(row).kind() == Kind.IMPLANT);
    }

    private static boolean general(Exhibit exhibit) {
        return exhibit.conditions().tier() == Tier.GENERAL;
    }

    /** The greatest distance evaluated, which is the one that holds for every antenna; empty for touching. */
    private static String distance(Exhibit exhibit) {
        double cm = exhibit.rows().stream()
                .mapToDouble(row -> requireNonNull(exhibit.assessment().emission(row))
                        .exposure()
                        .distanceCm())
                .max()
                .orElse(0);
        return cm == 0 ? "" : length(cm);
    }

    /** Rounded up, in the unit that suits it. */
    private static String length(double cm) {
        String unit = cm < 5 ? "mm" : cm < 100 ? "cm" : "m";
        return Figures.up(cm < 5 ? cm * 10 : cm < 100 ? cm : cm / 100, cm < 100 ? 2 : 4)
                        .replaceAll("\\.?0*$", "") + " " + unit;
    }

    /** Of the bands that count under the rule sets which the statement names. */
    private static List<List<String>> gains(Exhibit exhibit, Predicate<Integer> counts, boolean french) {
        Assessment assessment = exhibit.assessment();
        Radio offered =
                ManualGain.radio(assessment, exhibit.details().contents()).orElse(null);
        List<ManualGain> gains = exhibit.has(Contents.Section.GAINS)
                ? ManualGain.of(assessment, offered).stream()
                        .filter(gain -> gain.rows().stream().anyMatch(counts))
                        .toList()
                : List.of();
        UnaryOperator<String> figure = text -> french ? text.replace('.', ',') : text;
        Stream<List<String>> lines = gains.stream().map(gain -> {
            List<Row> rows =
                    gain.rows().stream().filter(counts).map(exhibit::row).toList();
            FrequencyRange band = rows.stream()
                    .map(row -> requireNonNull(row.frequency()))
                    .reduce(FrequencyRange::spanning)
                    .orElseThrow();
            List<String> modes = rows.stream()
                    .map(Row::mode)
                    .filter(mode -> !mode.isEmpty())
                    .distinct()
                    .toList();
            return List.of(
                    gain.radio().name(),
                    String.join(", ", modes.subList(0, Math.min(MOST_MODES, modes.size())))
                            + (modes.size() > MOST_MODES
                                    ? (french ? " et " : " and ")
                                            + (modes.size() - MOST_MODES)
                                            + (french ? " de plus" : " more")
                                    : ""),
                    figure.apply(FrequencyRange.ofMhz(band.lowMhz(), band.highMhz())
                            .cellText()
                            .replace('-', '–')),
                    figure.apply(Figures.fixed(gain.dbi(), 2).replaceFirst("0$", "")));
        });
        return gains.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(
                                        french
                                                ? List.of("Radio", "Bandes", "Fréquence (MHz)", "Gain maximal (dBi)")
                                                : List.of("Radio", "Bands", "Frequency (MHz)", "Largest gain (dBi)")),
                                lines)
                        .toList();
    }
}
