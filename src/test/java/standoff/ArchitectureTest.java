package standoff;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import standoff.assessment.Verdict;
import standoff.exhibit.parts.TableLayout;
import standoff.reading.document.Part;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "units",
            "bands",
            "project",
            "vocabulary",
            "rules",
            "assessment",
            "changes",
            "files",
            "reading",
            "host",
            "audit",
            "chart",
            "exhibit",
            "ui",
            "cli");
    private static final String[] WITHOUT_WORDING = {"standoff.reading.resolve..", "standoff.audit.."};
    private static final Pattern WORDING = Pattern.compile(
            "java\\.lang\\.String\\.(?:matches|replaceAll|replaceFirst|split)\\(|standoff\\.vocabulary\\.Header\\.(?:says|words)\\(|.*\\.Passage\\.words\\(");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("standoff");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            String[] later = ORDER.stream()
                    .skip(i + 1)
                    .map(name -> "standoff." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("standoff." + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void theReadersRoomsLeadOneWay() {
        slices().matching("standoff.reading.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theExhibitsPartsKnowNothingOfHowTheyAreSet() {
        noClasses()
                .that()
                .resideInAPackage("standoff.exhibit.parts")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("standoff.exhibit.docx", "standoff.exhibit.pdf", "standoff.exhibit")
                .check(CLASSES);
        noClasses()
                .that()
                .belongToAnyOf(Part.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(TableLayout.class)
                .check(CLASSES);
    }

    @Test
    void whatDecidesKnowsNoWording() {
        noClasses()
                .that()
                .resideInAnyPackage(WITHOUT_WORDING)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.regex\\..*|standoff\\.vocabulary\\.Term")
                .orShould()
                .accessTargetWhere(describe(
                        "a test of wording",
                        access -> WORDING.matcher(access.getTarget().getFullName())
                                .lookingAt()))
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("standoff.ui..", "standoff")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "standoff.ui..")
                .check(CLASSES);
    }

    @Test
    void viewModelsUseNoControls() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("ViewModel")
                .or()
                .resideInAPackage("standoff.ui.session")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..", "standoff.ui.controls")
                .check(CLASSES);
    }

    /** A bare verdict does not know whether its device is confirmed. */
    @Test
    void viewsAndWritersWordOnlyAShownVerdict() {
        noClasses()
                .that()
                .resideInAnyPackage("standoff.chart..", "standoff.exhibit..", "standoff.ui..", "standoff.cli..")
                .should()
                .callMethod(Verdict.class, "word")
                .orShould()
                .callMethod(Verdict.class, "symbol")
                .check(CLASSES);
    }

    @Test
    void featuresFormNoCycle() {
        slices().matching("standoff.ui.(*)").should().beFreeOfCycles().check(CLASSES);
    }

    /** The installers leave their styles out of the theme. */
    @Test
    void theWindowHasNoControlThatWouldGoUnstyled() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "javafx\\.scene\\.control\\.(SplitMenuButton|TreeTableView|Spinner|DatePicker|ToolBar|Pagination|ColorPicker|Accordion)"
                                + "|javafx\\.scene\\.(chart|web)\\..*|atlantafx\\.base\\.(controls|layout)\\.(?!ProgressSliderSkin).*")
                .check(CLASSES);
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection|InetAddress)|.*SocketChannel")
                .check(CLASSES);
    }
}
