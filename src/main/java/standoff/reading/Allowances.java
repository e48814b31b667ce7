package standoff.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.columns.Table;
import standoff.reading.document.Place;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Passage;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/**
 * A duty and a loss lessen the exposure. Where the words leave room for doubt, and no printed result shows that the lab
 * applied one, the reading is tried without it.
 */
final class Allowances {
    private static final Pattern COUNTED = Term.words(
            "includ*|incl|already|net|after|ignor*|neglect*|disregard*|exclud*|compensat*|accounted|into account");
    private static final Pattern ADDED = Pattern.compile("\\+ ?(?:[a-z]+ )?loss|loss[^.]{0,30}\\badded\\b");

    private final ResolvedTable settled;
    private final Table table;
    private final Ledger ledger;

    Allowances(ResolvedTable settled, Ledger ledger) {
        this.settled = settled;
        this.table = settled.table();
        this.ledger = ledger;
    }

    /** {@code passages} are those around the table. */
    void doubt(List<Passage> passages) {
        if (Stream.of(Meaning.PRINTED_DENSITY, Meaning.PRINTED_FIELD, Meaning.PRINTED_EXCLUSION)
                .anyMatch(result -> settled.column(result) >= 0)) {
            return;
        }
        int loss = settled.column(Meaning.LOSS);
        if (loss >= 0) {
            statedAway(loss, "loss");
            loss(loss, passages);
        }
        int duty = settled.column(Meaning.DUTY);
        if (duty >= 0) {
            statedAway(duty, "duty");
            duty(duty, passages);
        }
    }

    private Optional<Header> header(Meaning meaning) {
        return Optional.of(meaning == Meaning.POWER ? settled.power() : settled.column(meaning))
                .filter(column -> column >= 0)
                .map(table.headers()::get);
    }

    private void loss(int column, List<Passage> passages) {
        Optional<Header> reading = header(Meaning.POWER).filter(power -> power.says("reading"));
        Optional<Passage> added = passages.stream()
                .filter(passage -> ADDED.matcher(passage.words()).find()
                        && !passage.words().matches("(?s).*(?:field|dbuv|factor).*"))
                .findFirst();
        if (reading.isPresent() || added.isPresent()) {
            ask(
                    column,
                    new ColumnUse(Meaning.ARRAY_GAIN, ""),
                    "It is added to the reading",
                    added.map(this::quoted).orElseGet(() -> name(reading.orElseThrow()))
                            + " may say that the loss is that of the test, and is added to the reading.");
            return;
        }
        askIfCounted(
                column,
                "loss",
                header(Meaning.GAIN)
                        .filter(gain -> gain.says("net|effective|loss*"))
                        .or(() -> header(Meaning.POWER)
                                .filter(power -> power.says(
                                        "loss*|(?:at|to|into) (?:the )?antenna|antenna (?:input|terminal)"))),
                passages.stream().filter(passage -> speaksAgainst(passage, Term.LOSS)));
    }

    private void duty(int column, List<Passage> passages) {
        askIfCounted(
                column,
                "duty",
                header(Meaning.POWER).filter(power -> power.says("av|avg|averag*|mean") && !power.says(Term.PEAK)),
                passages.stream()
                        .filter(passage -> speaksAgainst(passage, Term.DUTY)
                                || passage.words()
                                        .matches(
                                                "(?s).*powers?\\b[^.]{0,30}\\b(?:is|are) [^.]{0,25}time.?averaged.*")));
    }

    /** Asks on the word of the header, or else of the first passage, if there is either. */
    private void askIfCounted(int column, String what, Optional<Header> header, Stream<Passage> passages) {
        header.map(Allowances::name)
                .or(() -> passages.map(this::quoted).findFirst())
                .ifPresent(source -> ask(
                        column,
                        ColumnUse.IGNORED,
                        "Leave it out",
                        source + " may say that the " + what + " is counted already, or not at all."));
    }

    private static boolean speaksAgainst(Passage passage, Term allowance) {
        return Stream.of(passage.words().split("\\. ", -1))
                .anyMatch(sentence ->
                        allowance.in(sentence) && (COUNTED.matcher(sentence).find() || Term.NOT_APPLIED.in(sentence)));
    }

    private static String name(Header header) {
        return Texts.quoted(header.text());
    }

    private String quoted(Passage passage) {
        return ledger.handles.quote(passage.place());
    }

    private void ask(int column, ColumnUse other, String answer, String why) {
        String key = table.key(column);
        if (!settled.keysUsed().contains(key)) {
            Question question = new Question(
                    why + " The device passes only with it. Does it lessen the exposure?",
                    List.of(
                            Rows.option(answer, key, other),
                            Rows.option("It does", key, settled.uses().get(column))),
                    false);
            Place place = table.place(table.entries().get(0), column);
            ledger.doubt(new Doubt(question, question.options().get(0).choose(), null, place));
        }
    }

    /** One from another section may be of the test, and not of the product. */
    private void statedAway(int column, String what) {
        table.entries().stream()
                .flatMap(entry -> table.fact(entry, column).stream())
                .distinct()
                .filter(fact -> !fact.section().holds(table.listing().section())
                        && !table.listing().section().holds(fact.section())
                        && fact.standing() != Figure.Standing.BORROWED
                        && !fact.section().title().isEmpty()
                        && ledger.decision(ledger.handles.of(fact)).isEmpty())
                .forEach(fact -> {
                    Question question = Doubt.takeOrLeave(
                            ledger.handles.of(fact),
                            "The device passes only with the " + what + " " + ledger.handles.quote(fact.place())
                                    + ", which is stated away from its table. Does it apply?");
                    ledger.doubt(new Doubt(question, question.options().get(1).choose(), null, fact.place()));
                });
    }
}
