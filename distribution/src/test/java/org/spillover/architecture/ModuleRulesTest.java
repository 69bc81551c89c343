package org.spillover.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules between modules. They stand here because this module is built after all that it packs. */
class ModuleRulesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "core",
                            "events",
                            "service-support",
                            "scenario-service",
                            "engine-service",
                            "results-service",
                            "cli")
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    @ParameterizedTest
    @ValueSource(strings = {"events", "support", "scenario", "worker", "results", "cli"})
    void programsShareOnlyCoreEventsAndSupport(String module) {
        String own = "org.spillover." + module + "..";

        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(resideInAPackage("org.spillover..")
                        .and(resideOutsideOfPackages(
                                own, "org.spillover.core..", "org.spillover.events..", "org.spillover.support..")))
                .check(PRODUCT);
    }

    @Test
    void aWorkerHasNoDatabase() {
        noClasses()
                .that()
                .resideInAPackage("org.spillover.worker..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "jakarta.persistence..", "org.postgresql..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("org.spillover.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void packagesAreNamedForWhatTheyDo() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..utils..", "..dto..", "..impl..", "..common..", "..helpers..")
                .check(PRODUCT);
    }
}
