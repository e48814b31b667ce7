package standoff.ui.controls;

import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import standoff.project.Project;
import standoff.ui.session.Draft;
import standoff.ui.session.Workspace;

/** Binds a text control to a part of the project. It commits on Enter, on losing the focus and before any command. */
public final class ProjectField implements Draft {
    /** Puts a text into a project, in the scenario shown. */
    public interface Setter {
        Project set(Project project, int scenario, String text);
    }

    private final TextInputControl control;
    private final Workspace workspace;
    private final Supplier<String> getter;
    private final Setter setter;
    private String shown = "";

    private ProjectField(TextInputControl control, Workspace workspace, Supplier<String> getter, Setter setter) {
        this.control = control;
        this.workspace = workspace;
        this.getter = getter;
        this.setter = setter;
    }

    public static void bind(TextInputControl control, Workspace workspace, Supplier<String> getter, Setter setter) {
        ProjectField field = new ProjectField(control, workspace, getter, setter);
        workspace.addDraft(field);
        workspace.follow(() -> {
            if (!field.typed()) {
                field.refresh();
            }
        });
        control.focusedProperty().addListener((property, was, focused) -> field.commit());
        control.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && field.typed()) {
                field.refresh();
                event.consume();
            } else if (event.getCode() == KeyCode.Z
                    && event.isShortcutDown()
                    && !event.isShiftDown()
                    && !field.typed()) {
                workspace.undo();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER && control instanceof TextField) {
                field.commit();
                control.selectAll();
            }
        });
    }

    private boolean typed() {
        return !control.getText().equals(shown);
    }

    private void refresh() {
        String text = getter.get();
        if (!control.getText().equals(text)) {
            control.setText(text);
        }
        shown = control.getText();
    }

    @Override
    public void commit() {
        if (typed()) {
            Project changed = over(workspace.project(), workspace.scenario());
            shown = control.getText();
            workspace.change(changed, workspace.scenario());
            refresh();
        }
    }

    @Override
    public Project over(Project project, int scenario) {
        return typed() ? setter.set(project, scenario, control.getText()) : project;
    }
}
