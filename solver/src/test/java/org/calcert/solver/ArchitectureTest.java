package org.calcert.solver;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which package may use which. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.calcert");

    /** From the bottom up. The packages that are not named are techniques, which lie between the two lists. */
    private static final List<String> BELOW_TECHNIQUES =
            List.of("work", "algebra", "core.formula", "core.proof", "core.problem");

    private static final List<String> ABOVE_TECHNIQUES = List.of(
            "search.portfolio",
            "search.engine",
            "search.transcendental",
            "search.quantifier",
            "derive",
            "optimize",
            "frontend.export",
            "frontend.term",
            "frontend.session",
            "frontend.derivation",
            "frontend.smtlib",
            "api",
            "programs.report",
            "programs.batch",
            "programs.cli");

    private static String[] solver(List<String> names) {
        return names.stream().map(name -> "org.calcert.solver." + name + "..").toArray(String[]::new);
    }

    private static void onlyUsedBy(String used, String... users) {
        noClasses()
                .that()
                .resideInAPackage("org.calcert.solver..")
                .and()
                .resideOutsideOfPackages(solver(List.of(users)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(CLASSES);
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("org.calcert.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void foundationsKnowOnlyWhatIsBelowThem() {
        for (int i = 0; i < BELOW_TECHNIQUES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(solver(BELOW_TECHNIQUES.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat(resideInAPackage("org.calcert..")
                            .and(resideOutsideOfPackages(solver(BELOW_TECHNIQUES.subList(0, i + 1)))))
                    .check(CLASSES);
        }
    }

    @Test
    void upperLayersAreKnownOnlyToWhatIsAboveThem() {
        for (int i = 0; i < ABOVE_TECHNIQUES.size(); i++) {
            List<String> above = ABOVE_TECHNIQUES.subList(i, ABOVE_TECHNIQUES.size());
            onlyUsedBy(solver(above)[0], above.toArray(String[]::new));
        }
    }

    @Test
    void theSearchKnowsNothingOfJson() {
        onlyUsedBy("org.calcert.certificate..", "frontend.export", "programs.report", "programs.cli");
        onlyUsedBy("com.google.gson..", "programs.report", "programs.batch");
    }

    @Test
    void onlyTheCommandLineAndTheApiCallTheChecker() {
        onlyUsedBy("org.calcert.checker..", "api", "programs.cli");
    }

    @Test
    void theCheckerSharesNoCodeWithTheSolverButTheFormat() {
        classes()
                .that()
                .resideInAPackage("org.calcert.checker..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.calcert.checker..", "org.calcert.certificate..", "java..", "org.jspecify..")
                .check(CLASSES);
        classes()
                .that()
                .resideInAPackage("org.calcert.certificate..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.calcert.certificate..", "com.google.gson..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    /** An audit on Spark has this package and no class of the solver. */
    @Test
    void theWorkersKnowNothingOfSolving() {
        classes()
                .that()
                .resideInAPackage("org.calcert.workers")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.calcert.workers", "com.google.gson..", "java..", "org.jspecify..")
                .check(CLASSES);
        onlyUsedBy("org.calcert.workers", "programs.batch", "programs.cli");
    }

    @Test
    void aClassNameHasOneMeaning() {
        Set<String> names = new HashSet<>();
        for (JavaClass type : CLASSES) {
            if (type.isTopLevelClass() && type.getName().matches("org.calcert.(solver|workers).[\\w.]+")) {
                assertTrue(names.add(type.getSimpleName()), type.getName());
            }
        }
    }

    /** A package-info without annotations leaves nothing in a class file, so this reads the sources. */
    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        for (String module : List.of("certificate", "checker", "solver", "examples")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java/org"))) {
                List<Path> infos = files.filter(file -> file.toString().endsWith(".java"))
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct()
                        .toList();
                assertFalse(infos.isEmpty(), module);
                for (Path info : infos) {
                    assertEquals(0, Files.readString(info).indexOf("/**"), info + " starts with a description");
                }
            }
        }
    }
}
