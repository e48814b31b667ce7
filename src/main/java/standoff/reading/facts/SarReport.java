package standoff.reading.facts;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** The report of a SAR test. Its many tables are of liquids, probes and positions, and only its reported values are inputs. */
final class SarReport {
    /** What only a laboratory that has measured SAR writes about. */
    private static final List<Pattern> APPARATUS = Stream.of(
                    "phantoms?",
                    "(?:tissue|head|body)[- ](?:simulat*|equivalent)|simulat* (?:liquids?|tissues?)|liquids? (?:parameters?|temp*|depth)",
                    "c?dasy ?\\d*|comosar|opensar|speag",
                    "(?:zoom|area) scans?",
                    "(?:power|sar) drift|drift",
                    "system (?:validation|verification|(?:performance )?check)|validation dipoles?",
                    "permittivity|conductivity")
            .map(Term::words)
            .toList();

    private static final int ENOUGH = 3;

    private SarReport() {}

    static boolean is(Facts facts) {
        List<String> words = Stream.concat(
                        facts.passages().stream().map(Passage::words),
                        facts.listings().stream()
                                .flatMap(listing -> listing.headers().stream())
                                .map(Header::words))
                .toList();
        return words.stream().anyMatch(text -> text.contains("sar") || text.contains("specific absorption"))
                && APPARATUS.stream()
                                .filter(sign -> words.stream()
                                        .anyMatch(text -> sign.matcher(text).find()))
                                .count()
                        >= ENOUGH;
    }

    /** Without its tables and figures, and with only the lines that give a reported SAR. */
    static Facts trimmed(Facts all) {
        Stream<Sentence> inText = all.sentences().stream()
                .filter(sentence -> reports(sentence.text()) && sentence.text().matches("(?s).*\\d[.,]\\d.*"));
        Stream<Sentence> inTables = all.listings().stream()
                .flatMap(listing -> IntStream.range(0, listing.headers().size())
                        .filter(column -> reports(listing.headers().get(column).text()))
                        .boxed()
                        .flatMap(column -> listing.entries().stream()
                                .filter(entry -> !entry.looks().hidden() && Numerals.isValue(entry.cell(column)))
                                .max(comparingDouble(entry -> Numerals.roughly(entry.cell(column))))
                                .map(entry -> new Sentence(
                                        "Highest "
                                                + listing.headers().get(column).text() + ": " + entry.cell(column)
                                                + ", in "
                                                + all.document()
                                                        .line(entry.place())
                                                        .text(),
                                        entry.place(column),
                                        listing.section(),
                                        false))
                                .stream()));
        return new Facts(
                all.document(),
                List.of(),
                List.of(),
                List.of(),
                all.passages(),
                Stream.concat(inText, inTables).toList(),
                List.of(),
                false);
    }

    private static boolean reports(String text) {
        String words = Texts.folded(text);
        return words.contains("sar") && Term.REPORTED.in(words);
    }
}
