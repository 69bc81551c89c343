package org.spillover.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;

/** What holds for every folder of {@code models/}. */
class BundledModelsTest {

    static List<String> models() {
        return Bundled.CATALOG.names();
    }

    @ParameterizedTest
    @MethodSource("models")
    void noResultHasLeftItsRecordedValue(String name) {
        assertThat(new Bundled(name).validation().table().toList()).isNotEmpty();
        assertThat(new Bundled(name).validation().departures()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyExampleStudyReadsWithoutWarningsAndItsLastMainRunWorks(String name) throws IOException {
        Bundled bundled = new Bundled(name);
        List<String> studies;
        try (Stream<Path> files = Files.list(Bundled.CATALOG.folder(name).resolve("studies"))) {
            studies = files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".yaml"))
                    .map(file -> file.replace(".yaml", ""))
                    .toList();
        }

        assertThat(bundled.model().warnings()).isEmpty();
        assertThat(studies).contains("main").allSatisfy(file -> {
            Study study = bundled.example(file);
            assertThat(study.warnings()).isEmpty();
            assertThat(StudyRunner.of(study).run(study.mainRuns() - 1, 1)).hasSize(1);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "regimen-value",
                "payer-burden",
                "state-policy",
                "liver-spillover",
                "payer-spillover",
                "payer-spillover-published",
                "payer-handoff",
                "state-outlook",
                "gene-therapy"
            })
    void everyInputSaysWhereItComesFrom(String name) {
        List<Parameter> parameters = new Bundled(name).model().parameters();

        assertThat(parameters).anyMatch(Parameter::lever).allSatisfy(parameter -> {
            assertThat(parameter.label()).isNotEqualTo(parameter.name());
            assertThat(parameter.source()).as(parameter.name()).isNotEmpty();
            assertThat(parameter.basis()).as(parameter.name()).isPresent();
        });
    }
}
