package standoff.ui;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import standoff.ui.controls.Ui;
import standoff.ui.findings.FindingsView;
import standoff.ui.findings.FindingsViewModel;
import standoff.ui.remedies.RemediesView;
import standoff.ui.remedies.RemediesViewModel;
import standoff.ui.scenario.CompareView;
import standoff.ui.scenario.CompareViewModel;
import standoff.ui.session.Workspace;
import standoff.ui.together.TogetherView;
import standoff.ui.whatif.GainTableView;
import standoff.ui.whatif.WhatIfView;
import standoff.ui.working.WorkingView;
import standoff.ui.working.WorkingViewModel;

/** The tabs beside the chart. Each is built when first shown, and only the one in front follows the edits. */
final class SideTabs extends TabPane {
    private static final double ROOMY_HEIGHT = 380;

    private final Map<Tab, Runnable> refreshers = new HashMap<>();

    SideTabs(Features features, Runnable focusTable) {
        Workspace workspace = features.workspace;
        getStyleClass().add("panel");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinSize(420, 0);
        heightProperty().addListener((property, was, now) -> Ui.flag(this, "roomy", now.doubleValue() >= ROOMY_HEIGHT));
        add(
                "What if",
                () -> new WhatIfView(
                        features.sliders,
                        features.answers,
                        workspace,
                        features.scenarios::create,
                        () -> GainTableView.show(getScene().getWindow(), features.answers, features.dialogs)),
                WhatIfView::refresh);
        add("Together", () -> new TogetherView(features.together), TogetherView::refresh);
        add("Working", () -> new WorkingView(new WorkingViewModel(workspace), features.dialogs), WorkingView::refresh);
        add(
                "Compare",
                () -> new CompareView(new CompareViewModel(workspace, Platform::runLater), features.scenarios::create),
                CompareView::refresh);
        FindingsViewModel found =
                new FindingsViewModel(features.workspace, features.table, features.dialogs, Platform::runLater);
        Tab findings = add("Findings", () -> new FindingsView(found, focusTable), view -> {});
        found.findings().addListener((InvalidationListener)
                list -> showCount(findings, found.findings().size()));

        showCount(findings, found.findings().size());
        offerRemedies(features.remedies);
        Ui.oncePerFrame(
                this,
                changed -> {
                    workspace.followWithSelection(changed);
                    workspace.combination().addListener((property, was, now) -> changed.run());
                    getSelectionModel().selectedItemProperty().addListener((property, was, now) -> changed.run());
                },
                () -> requireNonNull(refreshers.get(getSelectionModel().getSelectedItem()))
                        .run());
    }

    /** The tab is there while the device does not pass, and stays for as long as it is in front. */
    private void offerRemedies(RemediesViewModel model) {
        Tab tab = add("Remedies", () -> Ui.scrolling(Ui.styled(new RemediesView(model), "tab-page")), view -> {});

        Runnable offer = () -> {
            if (!model.wanted() && !tab.isSelected()) {
                getTabs().remove(tab);
            } else if (!getTabs().contains(tab)) {
                getTabs().add(tab);
            }
            Ui.flag(this, "crowded", getTabs().contains(tab));
            if (model.wanted() != tab.getStyleClass().contains("attention")) {
                tab.getStyleClass().setAll(model.wanted() ? List.of("tab", "attention") : List.of("tab"));
            }
        };
        model.follow(offer);
        // Not while the pane is still changing its selection.
        tab.setOnSelectionChanged(event -> Platform.runLater(offer));
    }

    private <T extends Node> Tab add(String title, Supplier<T> view, Consumer<T> refresh) {
        Tab tab = new Tab(title);
        tab.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-') + "-tab");
        refreshers.put(tab, () -> {
            T built = view.get();
            tab.setContent(built);
            refreshers.put(tab, () -> refresh.accept(built));
            refresh.accept(built);
        });
        getTabs().add(tab);
        return tab;
    }

    private static void showCount(Tab findings, int count) {
        findings.setText(count == 0 ? "Findings" : "Findings (" + (count > 99 ? "99+" : count) + ")");
        findings.getStyleClass().setAll(count == 0 ? List.of("tab") : List.of("tab", "attention"));
    }

    void showComparison() {
        getTabs().stream().filter(tab -> tab.getId().equals("compare-tab")).forEach(getSelectionModel()::select);
    }
}
