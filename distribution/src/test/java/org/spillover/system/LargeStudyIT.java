package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Results for every US county, on services with the heaps that {@code up} gives them. */
@Tag("system")
class LargeStudyIT {
    private static final int COUNTIES = 3_100;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Up up = Up.shared();

    @Test
    void threeYearlyTablesAtOnceArriveWholeAndEndNoService() throws Exception {
        Map<String, ProcessHandle> parts = up.parts();
        Path study = countyStudy();
        String id = up.complete(study);
        HttpRequest yearly = HttpRequest.newBuilder(up.url().resolve("/api/v1/results/" + id + "/yearly?format=csv"))
                .build();

        List<CompletableFuture<Long>> downloads = Stream.generate(() -> HTTP.sendAsync(yearly, BodyHandlers.ofLines())
                        .thenApplyAsync(answer -> answer.body().count(), reader -> new Thread(reader).start()))
                .limit(3)
                .toList();

        assertThat(up.run("results", id, "--format", "csv", "--payer", "all").success())
                .isEqualTo(Archive.run("run", study, "--format", "csv", "--payer", "all")
                        .success());
        long scenariosYearsPayersMeasures = 2 * 20 * 5 * 4;
        assertThat(downloads)
                .extracting(CompletableFuture::join)
                .containsOnly(1 + scenariosYearsPayersMeasures * (COUNTIES + 1));
        assertThat(up.parts()).isEqualTo(parts);
    }

    private static Path countyStudy() throws IOException {
        Path folder = Archive.newFolder("counties");
        Files.writeString(folder.resolve("model.yaml"), """
                title: Counties
                cycle: 1 year
                duration: 20 years
                report: {discount: 3%%, qaly_value: 50000}
                dimensions: {county: {from: 1, to: %d}, payer: [private, medicaid, medicare, uninsured]}
                strata: [county, payer]
                states: {well: {}, sick: {}}
                parameters: {onset: 0.1}
                start: [{to: well, number: county + index(payer)}]
                steps:
                  year: [{from: well, to: sick, probability: onset}]
                measures:
                  care: {kind: cost, per_year: {sick: 4000}}
                  qalys: {kind: health, per_year: {well: 1, sick: 0.7}}
                """.formatted(COUNTIES));
        return Files.writeString(folder.resolve("study.yaml"), """
                model: model.yaml
                scenarios: {usual care: {}, prevention: {onset: 0.08}}
                report: {by: [county]}
                """);
    }
}
