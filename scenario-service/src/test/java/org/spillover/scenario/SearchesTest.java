package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.lessThan;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.search.Round;
import org.spillover.core.study.Study;
import org.spillover.events.Event;
import org.spillover.events.Infrastructure;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsStored;
import org.spillover.events.TopicReader;
import org.spillover.events.TopicWriter;
import org.spillover.events.Topics;
import org.spillover.events.TrialRequest;
import org.spillover.events.TrialsDone;
import org.spillover.support.studies.StudyCache;

/** The test plays the workers, with real runners, and the results service. */
@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class SearchesTest {
    private static final String MODEL = """
            cycle: 1 year
            duration: 10 years
            states: {well: {}, dead: {absorbing: true}}
            parameters: {risk: 0.1, ratio: 1, price: 0, size: 1000}
            start: {well: size}
            steps: {year: [{from: well, to: dead, probability: risk * ratio}]}
            measures:
              qalys: {kind: health, per_year: {well: 1}}
              drug_cost: {kind: cost, per_year: {well: price}}
            """;
    private static final String STUDY = """
            model: searched
            scenarios: {usual: {}, drug: {ratio: 0.5, price: 100}}
            """;

    @Inject
    StudyCache studies;

    Infrastructure infrastructure;

    private TopicWriter writer;
    private TopicReader requests;
    private final List<RunRequest> runRequests = new ArrayList<>();
    private int answered;

    @BeforeEach
    void connect() {
        Api.sending(MODEL).post(Api.MODELS + "?name=searched").then().statusCode(lessThan(300));
        writer = new TopicWriter(infrastructure.kafkaClient());
        requests = new TopicReader(infrastructure.kafkaClient(), Topics.RUN_REQUESTS);
    }

    @AfterEach
    void disconnect() {
        Api.deleteAll();
        writer.close();
        requests.close();
    }

    @Test
    void searchesThatArePausedRepeatedAndResumedEndWithTheBitsOfOneProcess() {
        UUID id = Api.submit(STUDY + """
                grid: {size: {from: 500, to: 1500, steps: 12}}
                outcome: {scenario: drug, measure: icer}
                threshold: {parameter: price, from: 0, to: 90000, target: 20000}
                calibrate:
                  starts: 2
                  parameters: {risk: {from: 0.01, to: 0.4}}
                  targets: {life: {scenario: usual, measure: qalys, horizon: 10, value: 3000}}
                """);
        Study study = studies.find(id).orElseThrow();
        work(id, study, () -> Api.status(id).getInt("trials_done") > 20);
        assertThat(Api.status(id).getDouble("search_progress")).isBetween(0.0, 0.99);
        Api.cancel(id);
        given().post(Api.STUDIES + "/" + id + "/resume").then().statusCode(200);
        work(id, study, () -> Api.status(id).getString("state").equals("done"));

        assertThat(Api.status(id).getMap("$"))
                .containsEntry("done", (int) study.runs())
                .containsEntry("searches", 24)
                .containsEntry("searches_done", 24);
        StudyRunner alone = StudyRunner.of(study);
        for (RunRequest request : runRequests) {
            for (long run = request.firstRun(); run < request.firstRun() + request.runs(); run++) {
                long search = study.searchOf(run).orElse(-1);
                double[] sent = request.answers().stream()
                        .filter(answer -> answer.search() == search)
                        .map(RunRequest.Answer::values)
                        .findFirst()
                        .orElse(new double[0]);
                assertThat(sent)
                        .as("run %d", run)
                        .isEqualTo(alone.run(run, 1).get(0).solved());
            }
        }
        assertThat(requests.events(id, TrialRequest.class))
                .as("quick trials of several searches share a request")
                .anyMatch(request -> request.trials().stream()
                                .map(TrialRequest.Trial::search)
                                .distinct()
                                .count()
                        > 1);
        assertThat(Round.fromBytes(given().get(Api.STUDIES + "/" + id + "/searches/23/round")
                                .asByteArray())
                        .isLast())
                .isTrue();
        given().get(Api.STUDIES + "/" + id + "/searches/24/round").then().statusCode(404);
    }

    @Test
    void aFailingTrialFailsTheRunsOfItsOwnSearchAlone() {
        UUID id = Api.submit(STUDY + """
                grid: {risk: [0.1, 0.6, 0.2]}
                outcome: {scenario: drug, measure: qalys}
                threshold: {parameter: ratio, from: 0.1, to: 3}
                """);
        Study study = studies.find(id).orElseThrow();
        work(id, study, () -> Api.status(id).getString("state").equals("failed"));

        int failed = study.search(1).runs();
        assertThat(Api.status(id).getMap("$"))
                .containsEntry("failed", failed)
                .containsEntry("done", (int) study.runs() - failed);
        assertThatThrownBy(() -> StudyRunner.of(study).run(study.search(1).firstRun(), 1))
                .hasMessage(Api.status(id).getString("reason"));
    }

    /** Answers each request twice, and pauses each trial as soon as it will. */
    private void work(UUID id, Study study, BooleanSupplier enough) {
        StudyRunner runner = StudyRunner.of(study);
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(1))
                .pollInSameThread()
                .until(() -> {
                    List<Event> asked = requests.events(id, Event.class);
                    for (Event request : asked.subList(answered, asked.size())) {
                        Event answer = answer(request, runner);
                        writer.send(answer).join();
                        writer.send(answer).join();
                    }
                    answered = asked.size();
                    return enough.getAsBoolean();
                });
    }

    private Event answer(Event request, StudyRunner runner) {
        if (request instanceof RunRequest runs) {
            runRequests.add(runs);
            return new RunsStored(runs.study(), runs.firstRun(), runs.runs());
        }
        TrialRequest trials = (TrialRequest) request;
        List<TrialsDone.Result> results =
                trials.trials().stream().map(trial -> attempt(trial, runner)).toList();
        return new TrialsDone(trials.study(), trials.id(), results, 100_000L * results.size());
    }

    private static TrialsDone.Result attempt(TrialRequest.Trial trial, StudyRunner runner) {
        try {
            return new TrialsDone.Result(
                    trial.number(), runner.attempt(trial.search(), trial.values(), () -> true), null);
        } catch (RunFailedException e) {
            return new TrialsDone.Result(trial.number(), new double[0], e.getMessage());
        }
    }
}
