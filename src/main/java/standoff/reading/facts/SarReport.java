package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import standoff.reading.document.Document;
import standoff.units.Texts;
import standoff.vocabulary.Term;

/** The report of a SAR test. Its many tables are of liquids, probes and positions, and only its reported values are inputs. */
final class SarReport {
    /** What only a laboratory that has measured SAR writes about. */
    private static final List<String> APPARATUS = List.of(
            "phantoms?",
            "(?:tissue|head|body)[- ](?:simulat*|equivalent)|simulat* (?:liquids?|tissues?)|liquids? (?:parameters?|temp*|depth)",
            "c?dasy ?\\d*|comosar|opensar|speag",
            "(?:zoom|area) scans?",
            "(?:power|sar) drift|drift",
            "system (?:validation|verification|(?:performance )?check)|validation dipoles?",
            "permittivity|conductivity");

    private static final int ENOUGH = 3;

    private SarReport() {}

    static boolean is(Facts facts) {
        List<String> words = new ArrayList<>(facts.words().toList());
        facts.listings().forEach(listing -> listing.headers().forEach(header -> words.add(header.words())));
        Predicate<String> written =
                sign -> words.stream().anyMatch(Term.words(sign).asPredicate());
        boolean sar = words.stream().anyMatch(text -> text.contains("sar") || text.contains("specific absorption"));
        return sar && those(APPARATUS, written).size() >= ENOUGH;
    }

    /** Without its tables and figures, and with only the lines that give a reported SAR. */
    static Facts trimmed(Facts all) {
        Document document = all.document();
        List<Sentence> lines = those(
                all.sentences(), each -> reports(each.text()) && each.text().matches("(?s).*\\d[.,]\\d.*"));
        for (Listing listing : all.listings()) {
            listing.highest(header -> reports(header.text())).forEach(each -> {
                String text = "Highest " + each.text() + ", in "
                        + document.text(each.place().wholeLine());
                lines.add(new Sentence(text, each.place(), each.section(), false));
            });
        }
        return new Facts(document, List.of(), List.of(), List.of(), all.passages(), lines, List.of(), false);
    }

    private static boolean reports(String text) {
        String words = Texts.folded(text);
        return words.contains("sar") && Term.REPORTED.in(words);
    }
}
