package standoff.reading.resolve;

import static standoff.reading.resolve.PrintedResult.printsLimit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Conditions;
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.project.Topic;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceLabels;
import standoff.reading.facts.OwnTables;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.RuleMentions;
import standoff.units.BadValueException;
import standoff.units.Distance;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** The conditions that a document states for the whole device, in a column or beside a label. */
record StatedConditions(
        Optional<Tier> tier,
        Optional<Reflection> reflection,
        Optional<Boolean> extremity,
        Optional<Cell> distance,
        Optional<DeviceClass> deviceClass) {
    private static final String REFLECTION = "reflection";

    /** Those beside labels, and a reflection that the user has taken from a sentence. */
    static StatedConditions ofLabels(ReadingLog log) {
        DeviceLabels labels = log.about.labels;
        Optional<Reflection> reflection = labels.reflection().or(() -> spokenOf(log));
        Optional<DeviceClass> own = log.ownExport ? OwnTables.deviceClass(log.facts) : Optional.empty();
        return new StatedConditions(labels.tier(), reflection, labels.extremity(), Optional.empty(), own);
    }

    private static Optional<Reflection> spokenOf(ReadingLog log) {
        DeviceLabels.Reflects spoken = log.ownExport ? null : log.about.reflection.orElse(null);
        if (spoken != null && log.decision(REFLECTION).isEmpty()) {
            Place place = spoken.place();
            String what = log.document.quote(place) + " speaks of " + Keys.of(spoken.reflection())
                    + " reflection, which was not applied.";
            log.note("open-figure", what);
            String question = what + " With it the verdict is worse. Does it apply?";
            log.offer(REFLECTION, log.facts.textAround(place), place, question);
        }
        return Optional.ofNullable(spoken != null && log.choices.takes(REFLECTION) ? spoken.reflection() : null);
    }

    /** With those that the rows' columns give. */
    StatedConditions withColumns(List<ReadRow> rows, ReadingLog log) {
        Function<String, Cell> length =
                text -> Cell.of(Distance.parse(text, Notation.of(rows.get(0).table().mark, "cm")));
        Optional<Tier> stated = agreed(tier, rows, Meaning.TIER, text -> Keys.parse(Tier.class, text), log);
        return new StatedConditions(
                stated.or(() -> printedTier(rows, log)),
                agreed(reflection, rows, Meaning.REFLECTION, DeviceLabels::reflection, log),
                agreed(extremity, rows, Meaning.EXTREMITY, DeviceLabels::yes, log),
                agreed(distance, rows, Meaning.PROJECT_DISTANCE, length, log),
                agreed(deviceClass, rows, Meaning.DEVICE_CLASS, text -> Keys.parse(DeviceClass.class, text), log));
    }

    /** The occupational tier, if every row is held to its limits alone. In a report that does not speak of it, those are a mistake. */
    private static Optional<Tier> printedTier(List<ReadRow> rows, ReadingLog log) {
        Predicate<ReadRow> held = row -> printsLimit(row, Tier.OCCUPATIONAL) && !printsLimit(row, Tier.GENERAL);
        if (rows.isEmpty()
                || log.ownExport
                || log.mayBePlain()
                || !rows.stream().allMatch(held)) {
            return Optional.empty();
        }
        ReadColumn limit = rows.get(0).table().used(Meaning.PRINTED_LIMIT).get(0);
        if (!new RuleMentions(log.facts).onlyForWorkers(ResultLabel.of(limit.header))) {
            return Optional.empty();
        }
        String text =
                "The printed limits are the occupational ones, so that tier was taken. It does not hold for the public.";
        log.note("confirmed-by-results", text);
        log.show(Topic.DISTANCE, text, limit.place());
        return Optional.of(Tier.OCCUPATIONAL);
    }

    /** The one value of a column that holds something of the whole project, or else the one beside its label. */
    private static <T> Optional<T> agreed(
            Optional<T> labelled, List<ReadRow> rows, Meaning meaning, Function<String, T> parser, ReadingLog log) {
        Optional<T> value = Optional.empty();
        String last = "";
        for (ReadRow row : rows) {
            String text = row.text(meaning);
            if (!Texts.meansEmpty(text) && !text.equals(last)) {
                Optional<T> own = Optional.of(parsed(row, meaning, parser, log));
                if (!value.or(() -> labelled).or(() -> own).equals(own)) {
                    String from = value.isPresent() ? "the rows above" : "what is stated outside the table";
                    String why = ", and a project has only one" + (value.isPresent() ? ". Split the table" : "");
                    throw problem(row, meaning, "it differs from " + from + why, log);
                }
                value = own;
                last = text;
            }
        }
        return value.or(() -> labelled);
    }

    Conditions over(Conditions others) {
        return others.withTier(tier.orElse(others.tier()))
                .withReflection(reflection.orElse(others.reflection()))
                .withExtremity(extremity.orElse(others.extremity()))
                .withDistance(distance.orElse(others.distance()))
                .withDeviceClass(deviceClass.orElse(others.deviceClass()));
    }

    static <T> T parsed(ReadRow row, Meaning meaning, Function<String, T> parser, ReadingLog log) {
        try {
            return parser.apply(row.text(meaning));
        } catch (BadValueException e) {
            throw problem(row, meaning, String.valueOf(e.getMessage()), log);
        }
    }

    private static FileProblem problem(ReadRow row, Meaning meaning, String why, ReadingLog log) {
        String line = log.document.describe(row.entry().place());
        return new FileProblem(log.document.source() + ", " + line + ", "
                + row.table().used(meaning).get(0) + ": " + why + ".");
    }

    static boolean confirmed(List<ReadRow> rows, ReadingLog log) {
        return agreed(Optional.empty(), rows, Meaning.CONFIRMED, DeviceLabels::yes, log)
                .orElse(true);
    }
}
