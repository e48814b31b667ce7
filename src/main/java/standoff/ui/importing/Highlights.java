package standoff.ui.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import standoff.reading.document.Place;
import standoff.reading.resolve.UnusedPassage;

/** What is marked in a document: the passages that are quoted, the figures that are wrong, and what is selected. */
record Highlights(List<Map.Entry<Place, String>> places) {
    static final String SELECTED = "chosen";
    private static final int MOST = 2_000;

    static Highlights of(PreviewViewModel model) {
        PreviewViewModel.State state = model.state().get();
        List<Map.Entry<Place, String>> places = new ArrayList<>();
        state.passages().stream()
                .map(UnusedPassage::place)
                .filter(Objects::nonNull)
                .filter(place -> !model.highlighted().get().equals(Optional.of(place)))
                .limit(MOST)
                .forEach(place -> places.add(Map.entry(place, "open")));
        state.audit().items().stream()
                .filter(item ->
                        !model.dismissed().contains(item.mistake().trace().at()))
                .limit(MOST)
                .forEach(item -> {
                    places.add(Map.entry(requireNonNull(item.mistake().trace().at()), "wrong"));
                    item.carried()
                            .forEach(each -> places.add(
                                    Map.entry(requireNonNull(each.trace().at()), "carried")));
                });
        model.highlighted().get().ifPresent(place -> places.add(Map.entry(place, SELECTED)));
        return new Highlights(places);
    }

    /** The style of the last mark that touches this place; empty if none does. */
    String at(Place place) {
        return places.stream()
                .filter(mark -> mark.getKey().meets(place))
                .map(Map.Entry::getValue)
                .reduce("", (first, last) -> last);
    }
}
