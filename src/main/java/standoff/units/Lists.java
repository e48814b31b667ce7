package standoff.units;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Choosing among candidates, which keep their order. Each list is new, and the caller's to change. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> those(Collection<T> all, Predicate<? super T> test) {
        List<T> some = new ArrayList<>();
        for (T each : all) {
            if (test.test(each)) {
                some.add(each);
            }
        }
        return some;
    }

    /** Those that pass the test, or all of them if none does. */
    public static <T> List<T> preferring(List<T> all, Predicate<? super T> test) {
        List<T> preferred = those(all, test);
        return preferred.isEmpty() ? all : preferred;
    }

    public static <T> Optional<T> first(Collection<T> all, Predicate<? super T> test) {
        for (T each : all) {
            if (test.test(each)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** The positions below {@code count} that pass a test. */
    public static List<Integer> indices(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).boxed().toList();
    }

    public static <T> List<T> concat(Collection<? extends T> one, Collection<? extends T> other) {
        List<T> both = new ArrayList<>(one);
        both.addAll(other);
        return both;
    }
}
