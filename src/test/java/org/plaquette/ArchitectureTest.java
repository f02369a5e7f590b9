package org.plaquette;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plaquette.topology.Cocycles;
import org.plaquette.topology.GiantCycles;
import org.plaquette.topology.internal.PercolationSolver;

/** Keeps the arrows between the packages. */
class ArchitectureTest {
    /** Each layer may use those before it. */
    private static final List<String> LAYERS = List.of(
            "random",
            "stats",
            "algebra",
            "topology",
            "model",
            "dynamics",
            "exact",
            "io",
            "run",
            "verify",
            "report",
            "cli");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.plaquette");

    private static String layer(String name) {
        return "org.plaquette." + name + "..";
    }

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(MAIN);
    }

    @Test
    void noLayerUsesALaterOne() {
        for (int k = 0; k < LAYERS.size() - 1; k++) {
            String[] later =
                    LAYERS.stream().skip(k + 1).map(ArchitectureTest::layer).toArray(String[]::new);
            forbid(layer(LAYERS.get(k)), later);
        }
        forbid(layer("stats"), layer("random"));
        forbid(layer("algebra"), layer("stats"));
    }

    @Test
    void exactAnswersShareNoCodeWithTheSamplersTheyJudge() {
        forbid(layer("exact"), layer("dynamics"), "org.plaquette..tuned..");
        noClasses()
                .that()
                .resideInAPackage(layer("exact"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Cocycles.class, GiantCycles.class, PercolationSolver.class)
                .check(MAIN);
    }

    @Test
    void theLibraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideOutsideOfPackages(layer("cli"), layer("report"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..", "org.knowm..", "java.awt..")
                .check(MAIN);
    }

    @Test
    void onlyTheRandomPackageTouchesAGenerator() {
        noClasses()
                .that()
                .resideOutsideOfPackage(layer("random"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.commons.rng..", "java.util.random..")
                .check(MAIN);
    }
}
