package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import standoff.assessment.GainLimit;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.Contents;
import standoff.project.Tier;
import standoff.units.Figures;
import standoff.units.Texts;

/** What the device's manual must say. There is none for a device that has not passed. */
public final class ManualStatement {
    private static final int MOST_BANDS = 80;

    private ManualStatement() {}

    /** In English, and in French where a rule set asks for that. */
    public static Map<Locale, String> of(Exhibit exhibit) {
        Map<Locale, String> statements = new LinkedHashMap<>();
        for (Locale language : exhibit.assessment().verdict() == Verdict.PASS
                ? List.of(Locale.ENGLISH, Locale.FRENCH)
                : List.<Locale>of()) {
            List<String> limits = exhibit.assessment().ruleSets().stream()
                    .map(result -> result.ruleSet().statementNames().get(language))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (!limits.isEmpty()) {
                statements.put(
                        language, language.equals(Locale.FRENCH) ? french(exhibit, limits) : english(exhibit, limits));
            }
        }
        return statements;
    }

    private static String english(Exhibit exhibit, List<String> limits) {
        String distance = distance(exhibit);
        boolean limb = exhibit.conditions().extremity();
        String use = distance.isEmpty()
                ? "It may be used in contact with " + (limb ? "the hands, wrists, feet or ankles" : "the body") + "."
                : "Install and operate it with at least " + distance + " between the antenna and "
                        + (limb ? "the hands, wrists, feet or ankles" : "any person") + ".";
        return "This device complies with " + Texts.list(limits) + " for "
                + (general(exhibit) ? "an uncontrolled" : "a controlled") + " environment. " + use
                + (limb ? " It has been evaluated for use on a limb only." : "")
                + " It must not be placed or operated together with any other antenna or transmitter unless that use has been evaluated."
                + gains(exhibit, " The antenna gain must not exceed: ", " in ", false);
    }

    private static String french(Exhibit exhibit, List<String> limits) {
        String distance = distance(exhibit).replace('.', ',');
        boolean limb = exhibit.conditions().extremity();
        String use = distance.isEmpty()
                ? "Il peut être utilisé au contact "
                        + (limb ? "des mains, des poignets, des pieds ou des chevilles" : "du corps") + "."
                : "Installez-le et utilisez-le en gardant au moins " + distance + " entre l’antenne et "
                        + (limb ? "les mains, les poignets, les pieds ou les chevilles" : "toute personne") + ".";
        return "Cet appareil est conforme aux " + String.join(" et aux ", limits) + " pour un environnement "
                + (general(exhibit) ? "non contrôlé" : "contrôlé") + ". " + use
                + (limb ? " Il a été évalué uniquement pour une utilisation sur un membre." : "")
                + " Il ne doit pas être placé ni utilisé avec une autre antenne ou un autre émetteur, sauf si cette utilisation a été évaluée."
                + gains(exhibit, " Le gain de l’antenne ne doit pas dépasser\u00A0: ", " dans la bande ", true);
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
        if (cm == 0) {
            return "";
        }
        String unit = cm < 5 ? "mm" : cm < 100 ? "cm" : "m";
        return Figures.up(cm < 5 ? cm * 10 : cm < 100 ? cm : cm / 100, cm < 100 ? 2 : 4)
                        .replaceAll("\\.?0*$", "") + " " + unit;
    }

    /** For a module. Radios that transmit together cannot each take their largest gain, so they keep the one evaluated. */
    private static String gains(Exhibit exhibit, String opening, String in, boolean decimalComma) {
        if (!exhibit.has(Contents.Section.GAINS)) {
            return "";
        }
        boolean together = exhibit.anyTogether();
        Map<String, Double> byBand = new LinkedHashMap<>();
        for (GainLimit limit : GainLimit.of(exhibit.assessment(), 0)) {
            double dbi = together || !Double.isFinite(limit.dbi()) ? limit.row().gainDbi() : limit.dbi();
            if (Double.isFinite(dbi)) {
                byBand.merge(limit.row().cell(Column.FREQUENCY).textWithUnit().replace('-', '–'), dbi, Math::min);
            }
        }
        String list = byBand.size() > MOST_BANDS
                ? Figures.down(Collections.min(byBand.values()), 1) + " dBi"
                : byBand.entrySet().stream()
                        .map(band -> Figures.down(band.getValue(), 1) + " dBi" + in + band.getKey())
                        .collect(joining("; "));
        return list.isEmpty() ? "" : opening + (decimalComma ? list.replace('.', ',') : list) + ".";
    }
}
