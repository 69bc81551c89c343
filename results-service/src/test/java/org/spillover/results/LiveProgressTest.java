package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.JsonObject;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.spillover.support.studies.ScenarioClient.Status;

@QuarkusTest
@Timeout(60)
class LiveProgressTest extends RunningService {

    @Test
    void tellsEachChangeOnceAndClosesAtTheEnd() throws Exception {
        Example example = submitted(Example.of(""));
        around.scenarioService.says(example.id(), new Status("queued", 2, 0, 0));
        HttpResponse<Stream<String>> response =
                HTTP.send(request(example.path("/live")).build(), BodyHandlers.ofLines());
        Iterator<String> lines = response.body()
                .filter(line -> line.startsWith("event:") || line.startsWith("data:"))
                .iterator();

        assertThat(header(response, "Content-Type")).isEqualTo("text/event-stream");
        assertThat(next(lines, "progress").getMap()).containsEntry("state", "queued");

        around.scenarioService.says(example.id(), new Status("running", 2, 1, 0));
        assertThat(next(lines, "progress").getMap()).containsEntry("done", 1).containsEntry("partial", true);

        around.scenarioService.says(example.id(), new Status("done", 2, 2, 0));
        assertThat(next(lines, "progress").getMap()).containsEntry("done", 2);
        assertThat(next(lines, "end").getMap()).containsEntry("state", "done").containsEntry("partial", false);
        assertThat(lines.hasNext()).isFalse();
    }

    @Test
    void outlastsTheScenarioServiceBeingAway() throws Exception {
        Example example = completed(Example.of(""));
        around.scenarioService.says(example.id(), new Status("cancelled", 2, 1, 0));
        around.scenarioService.away = true;
        HttpResponse<Stream<String>> response =
                HTTP.send(request(example.path("/live")).build(), BodyHandlers.ofLines());
        assertProblem(get("/api/v1/studies/" + example.id()), 503, "scenario service");
        assertSameAsInProcess(example, "totals", "");

        around.scenarioService.away = false;

        assertThat(response.body()).contains("event: end").anyMatch(line -> line.contains("cancelled"));
    }

    private static JsonObject next(Iterator<String> lines, String event) {
        assertThat(lines.next()).isEqualTo("event: " + event);
        return new JsonObject(lines.next().substring("data:".length()));
    }
}
