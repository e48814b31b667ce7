package standoff.reading.resolve;

import static standoff.units.Lists.first;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Conditions;
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceLabels;
import standoff.reading.facts.OwnTables;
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
        DeviceLabels labels = log.about.labels();
        return new StatedConditions(
                labels.tier(),
                labels.reflection().or(() -> spokenOf(log)),
                labels.extremity(),
                Optional.empty(),
                log.ownExport ? OwnTables.deviceClass(log.facts) : Optional.empty());
    }

    private static Optional<Reflection> spokenOf(ReadingLog log) {
        DeviceLabels.Reflects spoken = log.about.labels().reflectionSpokenOf().orElse(null);
        if (spoken == null || log.ownExport) {
            return Optional.empty();
        }
        Optional<Boolean> decided = log.decision(REFLECTION);
        if (decided.isEmpty()) {
            String what = log.document.quote(spoken.place()) + " speaks of " + Keys.of(spoken.reflection())
                    + " reflection, which was not applied.";
            log.note("open-figure", what);
            String sentence = log.facts.textAround(spoken.place());
            log.offer(REFLECTION, sentence, spoken.place(), what + " With it the verdict is worse. Does it apply?");
        }
        return decided.filter(taken -> taken).map(taken -> spoken.reflection());
    }

    /** With those that the rows' columns give. */
    StatedConditions withColumns(List<ReadRow> rows, ReadingLog log) {
        Function<String, Cell> length =
                text -> Cell.of(Distance.parse(text, Notation.of(rows.get(0).table().mark, "cm")));
        return new StatedConditions(
                agreed(tier, rows, Meaning.TIER, text -> Keys.parse(Tier.class, text), log),
                agreed(reflection, rows, Meaning.REFLECTION, DeviceLabels::reflection, log),
                agreed(extremity, rows, Meaning.EXTREMITY, DeviceLabels::yes, log),
                inColumn(rows, Meaning.PROJECT_DISTANCE, length, log),
                agreed(deviceClass, rows, Meaning.DEVICE_CLASS, text -> Keys.parse(DeviceClass.class, text), log));
    }

    private static <T> Optional<T> agreed(
            Optional<T> labelled, List<ReadRow> rows, Meaning meaning, Function<String, T> parser, ReadingLog log) {
        Optional<T> own = inColumn(rows, meaning, parser, log);
        if (own.isPresent() && labelled.isPresent() && !own.equals(labelled)) {
            ReadRow row = first(rows, each -> each.table().uses(meaning)).orElseThrow();
            throw problem(
                    row, meaning, "it differs from what is stated outside the table, and a project has only one", log);
        }
        return own.or(() -> labelled);
    }

    Conditions over(Conditions others) {
        return others.withTier(tier.orElse(others.tier()))
                .withReflection(reflection.orElse(others.reflection()))
                .withExtremity(extremity.orElse(others.extremity()))
                .withDistance(distance.orElse(others.distance()))
                .withDeviceClass(deviceClass.orElse(others.deviceClass()));
    }

    /** The one value of a column that holds something of the whole project. */
    static <T> Optional<T> inColumn(List<ReadRow> rows, Meaning meaning, Function<String, T> parser, ReadingLog log) {
        String last = "";
        T value = null;
        for (ReadRow row : rows) {
            String text = row.text(meaning);
            if (!Texts.meansEmpty(text) && !text.equals(last)) {
                T own = parsed(row, meaning, parser, log);
                if (value != null && !own.equals(value)) {
                    throw problem(
                            row,
                            meaning,
                            "it differs from the rows above, and a project has only one. Split the table",
                            log);
                }
                value = own;
                last = text;
            }
        }
        return Optional.ofNullable(value);
    }

    static <T> T parsed(ReadRow row, Meaning meaning, Function<String, T> parser, ReadingLog log) {
        try {
            return parser.apply(row.text(meaning));
        } catch (BadValueException e) {
            throw problem(row, meaning, String.valueOf(e.getMessage()), log);
        }
    }

    private static FileProblem problem(ReadRow row, Meaning meaning, String why, ReadingLog log) {
        Document document = log.document;
        Place place = row.entry().place();
        return new FileProblem(
                document.sourceOf(place) + ", line " + document.line(place).number() + ", "
                        + row.table().used(meaning).get(0) + ": " + why + ".");
    }
}
