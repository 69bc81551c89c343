package org.spillover.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoreRulesTest {
    private static final String ROOT = "org.spillover.core";
    private static final Path SOURCES = Path.of("src/main/java");
    private static final JavaClasses CORE = new ClassFileImporter()
            .importPackages(ROOT)
            .that(describe(
                    "are not tests",
                    type -> Files.exists(
                            SOURCES.resolve(type.getName().replace('.', '/').replaceAll("\\$.*", "") + ".java"))));

    /** Bottom up: a package may use only those on earlier lines. */
    private static final List<List<String>> LAYERS = Stream.of(
                    "input",
                    "input.files",
                    "input.rows",
                    "input.sheet",
                    "expression uncertainty table financing",
                    "model.parameter",
                    "model",
                    "model.curve",
                    "model.bind trace",
                    "model.compile model.check model.read.parameters model.read.rewrite engine valuation",
                    "model.read.measures",
                    "model.read.flows",
                    "model.read engine.terms search",
                    "engine.rows",
                    "engine.cohort engine.individual",
                    "study.design",
                    "study",
                    "study.read run manifest",
                    "analysis.statistics analysis.calibration.fit analysis.information.regression",
                    "analysis.query",
                    "analysis.estimate analysis.calibration.posterior",
                    "analysis",
                    "analysis.totals analysis.decision analysis.assumptions analysis.tornado analysis.threshold analysis.calibration analysis.whatif analysis.individuals",
                    "analysis.information analysis.grid report",
                    "imported analysis.financing analysis.best analysis.incentives",
                    "answers",
                    "answers.html validation")
            .map(line -> List.of(line.split(" ")))
            .toList();

    @Test
    void everyPackageIsALayer() {
        classes()
                .should()
                .resideInAnyPackage(Stream.concat(
                                Stream.of(ROOT),
                                LAYERS.stream().flatMap(List::stream).map(layer -> ROOT + "." + layer))
                        .toArray(String[]::new))
                .check(CORE);
    }

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        List<String> below = new ArrayList<>();
        for (List<String> line : LAYERS) {
            List<String> own = line.stream().map(layer -> ROOT + "." + layer).toList();
            for (String layer : own) {
                noClasses()
                        .that()
                        .resideInAPackage(layer)
                        .should()
                        .dependOnClassesThat(resideInAPackage("org.spillover..")
                                .and(resideOutsideOfPackage(layer))
                                .and(resideOutsideOfPackages(below.toArray(String[]::new))))
                        .check(CORE);
            }
            below.addAll(own);
        }
    }

    @Test
    void onlyARunnerKnowsAnEngineByName() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".engine..", ROOT + ".run")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + ".engine.*..")
                .check(CORE);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            assertThat(files.filter(Files::isRegularFile).map(file -> file.resolveSibling("package-info.java")))
                    .allMatch(Files::exists);
        }
    }

    @Test
    void coreKnowsNoFrameworkAndReachesNoAddress() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io..",
                        "jakarta..",
                        "org.eclipse..",
                        "org.apache.kafka..",
                        "org.hibernate..",
                        "java.sql..",
                        "java.net..",
                        "javax.script..",
                        "java.lang.reflect..")
                .check(CORE);
    }

    @Test
    void onlyTheNamedReadersTouchTheDisk() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(DiskFiles|ModelCatalog|ModelResolver|validation\\..*)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.nio\\.file\\.Files|java\\.io\\.(File|File(In|Out)putStream|FileReader|FileWriter|RandomAccessFile)")
                .because("an uploaded model may read no file")
                .check(CORE);
    }

    @Test
    void aRunDependsOnItsInputsAlone() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packages(Stream.of("expression", "model", "engine")).toArray(String[]::new))
                .should()
                .callMethodWhere(target(owner(type(Math.class)))
                        .and(target(nameMatching("exp|expm1|log|log1p|log10|pow|random"))))
                .orShould()
                .callMethodWhere(
                        target(owner(type(System.class))).and(target(nameMatching("nanoTime|currentTimeMillis"))))
                .because(
                        "workers must give the same bits, and Math may round differently on each processor where StrictMath may not")
                .check(CORE);
    }

    @Test
    void corePrintsNothing() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
    }

    @Test
    void coreKnowsNoDisease() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as("%s", file)
                        .doesNotContainPattern("(?i)hepatitis|\\bhcv\\b|fibrosis|cirrhosis");
            }
        }
    }

    private static Stream<String> packages(Stream<String> layers) {
        return layers.map(layer -> ROOT + "." + layer + "..");
    }
}
