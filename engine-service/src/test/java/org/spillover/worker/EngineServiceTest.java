package org.spillover.worker;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.spillover.worker.Reassembly.assertHoldsExactly;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spillover.core.search.Search;
import org.spillover.core.study.Study;
import org.spillover.events.Cycles;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsTimed;
import org.spillover.events.StudyDeleted;
import org.spillover.events.StudyFailed;
import org.spillover.events.TopicReader;
import org.spillover.events.TopicWriter;
import org.spillover.events.Topics;
import org.spillover.events.TrialRequest;
import org.spillover.events.TrialsDone;

@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class EngineServiceTest {
    @Inject
    KafkaClientService clients;

    Surroundings surroundings;
    private TopicWriter publisher;
    private TopicReader cycles;
    private TopicReader outcomes;

    @BeforeEach
    void connect() {
        publisher = new TopicWriter(surroundings.kafka());
        cycles = new TopicReader(surroundings.kafka(), Topics.CYCLE_EVENTS);
        outcomes = new TopicReader(surroundings.kafka(), Topics.RUN_OUTCOMES);
    }

    @AfterEach
    void disconnect() {
        surroundings.away = false;
        publisher.close();
        cycles.close();
        outcomes.close();
    }

    @Test
    void streamsTheRunsAskedForAndSaysHowLongTheyTook() {
        Study study = Studies.ofRuns(400, 30);
        UUID id = surroundings.store(study);
        request(id, 50, 300);
        assertHoldsExactly(
                finished(id, 300, 30), study, LongStream.range(50, 350).toArray());
        assertThat(outcomes.await(id, RunsTimed.class, timings -> !timings.isEmpty())
                        .get(0)
                        .nanoseconds())
                .isPositive();
    }

    @Test
    void attemptsTrialsAndMakesASearchsRunsWithTheAnswerGivenOrElseItsOwn() {
        Study study = Studies.of(10, 2, """
                calibrate:
                  starts: 2
                  parameters: {onset: {from: 0.001, to: 0.5}}
                  targets: {care: {measure: care_cost, value: 5000}}
                """);
        UUID id = surroundings.store(study);
        Search search = study.search(0);
        double[] trial = search.first().trials().get(1);
        UUID request = UUID.randomUUID();
        publisher
                .send(new TrialRequest(id, request, List.of(new TrialRequest.Trial(7, 0, trial))))
                .join();
        TrialsDone done =
                outcomes.await(id, TrialsDone.class, found -> !found.isEmpty()).get(0);
        assertThat(done.request()).isEqualTo(request);
        assertThat(done.results())
                .extracting(TrialsDone.Result::trial, TrialsDone.Result::failure)
                .containsExactly(tuple(7L, null));

        request(id, search.firstRun(), 1);
        assertHoldsExactly(finished(id, 1, 10), study, search.firstRun());
        double[] given = finished(id, 1, 10).get(0).solvedOf(0);
        given[0] = 0.25;
        publisher
                .send(new RunRequest(id, search.firstRun(), 1, List.of(new RunRequest.Answer(0, given))))
                .join();
        assertThat(finished(id, 2, 10).get(1).solvedOf(0)).isEqualTo(given);
    }

    @Test
    void aFailingRunTakesNoOtherWithIt() {
        Study study = Studies.of(10, 2, "grid: {onset: [0.1, 2, 3, 0.2, 0.3, 4]}");
        UUID id = surroundings.store(study);
        request(id, 0, 6);
        List<RunsFailed> failures = outcomes.await(id, RunsFailed.class, found -> found.size() == 2);
        assertThat(failures)
                .extracting(RunsFailed::firstRun, RunsFailed::runs)
                .containsExactly(tuple(1L, 2), tuple(5L, 1));
        assertThat(failures.get(0).reason()).contains("Run 1", "onset = 2", "cycle 1");
        assertHoldsExactly(finished(id, 3, 10), study, 0, 3, 4);
    }

    @Test
    void recordsThatMakeNoSenseAreSetAsideAndCountedAndStopNothing() {
        UUID id = surroundings.store(Studies.ofRuns(2, 10));
        try (TopicReader dead = new TopicReader(surroundings.kafka(), Topics.DEAD_LETTERS);
                KafkaProducer<byte[], byte[]> raw = new KafkaProducer<>(
                        surroundings.kafka(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (byte[] value : new byte[][] {"noise".getBytes(UTF_8), null, new StudyDeleted(id).encode()}) {
                assertThat(raw.send(new ProducerRecord<>(Topics.RUN_REQUESTS, 0, null, value)))
                        .succeedsWithin(Duration.ofSeconds(30));
            }
            request(id, 1, 2);
            request(UUID.randomUUID(), 0, 1);
            request(id, 0, 2);
            assertThat(finished(id, 2, 10)).isNotEmpty();
            await().pollInSameThread().until(() -> dead.records().size() >= 4);
            assertThat(dead.records()).hasSize(4);
            assertThat(dead.records().get(0).value()).asString(UTF_8).isEqualTo("noise");
            assertThat(dead.records()
                            .get(3)
                            .headers()
                            .lastHeader("dead-letter-reason")
                            .value())
                    .asString(UTF_8)
                    .contains("only 2 runs");
        }
        assertThat(given().get("/q/metrics").asString()).contains("spillover_dead_letters_total 4.0");
        given().get("/q/health").then().statusCode(200);
    }

    @Test
    void aRequestHeldPastThePollIntervalIsAnsweredOnceWithoutARebalance() throws Exception {
        Study study = Studies.ofRuns(60, 10);
        UUID warm = surroundings.store(study);
        request(warm, 0, 1);
        finished(warm, 1, 10);
        Set<String> members = members();

        UUID id = surroundings.store(study);
        surroundings.away = true;
        // More than the consumer's queue holds, so that it has to pause.
        LongStream.range(0, 60).forEach(run -> request(id, run, 1));
        Thread.sleep(2L * Surroundings.POLL_INTERVAL_MILLIS);
        assertThat(cycles.events(id, Cycles.class)).isEmpty();
        surroundings.away = false;

        assertHoldsExactly(finished(id, 60, 10), study, LongStream.range(0, 60).toArray());
        assertThat(members()).isEqualTo(members).hasSize(1);
    }

    @Test
    void aSlowRunIsStreamedAsItGoesAndAbandonedWhenItsStudyIsCancelled() {
        UUID slow = surroundings.store(Studies.of(20_000, 900, "grid: {onset: [0.1, 0.2, 0.3]}"));
        UUID next = surroundings.store(Studies.ofRuns(2, 10));
        request(slow, 0, 2);
        request(slow, 2, 1);
        request(next, 0, 2);
        cycles.await(slow, Cycles.class, slices -> slices.size() >= 2);
        surroundings.cancel(slow);

        finished(next, 2, 10);
        assertThat(cycles.events(slow, Cycles.class)).allSatisfy(slice -> {
            assertThat(slice.firstRun()).isZero();
            assertThat(slice.firstCycle() + slice.cycles()).isLessThan(20_000);
        });
        assertThat(outcomes.events(slow, RunsFailed.class)).isEmpty();
    }

    @Test
    void aRefusalByTheScenarioServiceFailsTheStudyAndIsNotWaitedOut() {
        UUID id = surroundings.store(Studies.ofRuns(2, 10));
        surroundings.refuse(id);
        request(id, 0, 2);
        assertThat(outcomes.await(id, StudyFailed.class, found -> !found.isEmpty())
                        .get(0)
                        .reason())
                .contains("401");
    }

    @Test
    void aRequestThatKilledOneWorkerIsTriedAgainAndOneThatKilledTwoFailsItsStudy() {
        UUID once = surroundings.store(Studies.ofRuns(2, 10));
        UUID twice = surroundings.store(Studies.ofRuns(2, 10));
        afterADeadWorker(Map.of(once, "deaths=0 held-by=dead", twice, "deaths=1 held-by=dead"));

        finished(once, 2, 10);
        assertThat(outcomes.await(twice, StudyFailed.class, found -> !found.isEmpty())
                        .get(0)
                        .reason())
                .contains("killed its worker twice");
        assertThat(cycles.events(twice, Cycles.class)).isEmpty();
    }

    @Test
    void offsetsFollowTheRequestsAfterKafkaHasLostTheirTopic() {
        UUID id = surroundings.store(Studies.ofRuns(9, 10));
        LongStream.range(0, 8).forEach(run -> request(id, run, 1));
        finished(id, 8, 10);
        try (Admin admin = Admin.create(surroundings.kafka())) {
            Topics.await(admin.deleteTopics(Set.of(Topics.RUN_REQUESTS)).all());
            await().ignoreExceptions().until(() -> {
                Topics.create(admin, 4, Optional.empty(), Duration.ofHours(1));
                return Topics.await(admin.listTopics().names()).contains(Topics.RUN_REQUESTS);
            });
            request(id, 8, 1);
            finished(id, 9, 10);
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> committed(admin).offset() == 1);
        }
    }

    @Test
    void theOperatorsKafkaSettingsWinOverTheDefaults() {
        assertThat(clients.getConsumer("run-requests").configuration().get("session.timeout.ms"))
                .hasToString(String.valueOf(Surroundings.SESSION_MILLIS));
        assertThat(clients.getProducer("events").configuration().get("request.timeout.ms"))
                .hasToString("61000");
        assertThat(clients.getProducer("events").configuration().get("acks")).hasToString("all");
    }

    @Test
    void answersOnlyToLocalhost() {
        given().header("Host", "example.org").get("/q/metrics").then().statusCode(403);
        given().get("/q/openapi").then().statusCode(200);
    }

    /** Another member takes half the partitions, and leaves a request for each study with this note on it. */
    private void afterADeadWorker(Map<UUID, String> notes) {
        Map<String, Object> settings = new HashMap<>(surroundings.kafka());
        // Partitions are dealt in the order of the members' names.
        settings.putAll(Map.of("group.id", Topics.WORKERS, "client.id", "a", "enable.auto.commit", false));
        try (KafkaConsumer<byte[], byte[]> dead =
                new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            dead.subscribe(List.of(Topics.RUN_REQUESTS));
            await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
                dead.poll(Duration.ofMillis(100));
                return dead.assignment().size() == notes.size();
            });
            Iterator<TopicPartition> partitions = dead.assignment().iterator();
            notes.forEach((study, note) -> {
                TopicPartition partition = partitions.next();
                long offset = publisher
                        .send(new RunRequest(study, 0, 2), partition.partition())
                        .join()
                        .offset();
                dead.commitSync(Map.of(partition, new OffsetAndMetadata(offset, note)));
            });
        }
    }

    private static OffsetAndMetadata committed(Admin admin) {
        return Topics.await(admin.listConsumerGroupOffsets(Topics.WORKERS).partitionsToOffsetAndMetadata())
                .get(new TopicPartition(Topics.RUN_REQUESTS, 0));
    }

    /** All on one partition, so that they are answered in order. */
    private void request(UUID study, long first, int runs) {
        publisher.send(new RunRequest(study, first, runs), 0).join();
    }

    private List<Cycles> finished(UUID study, int runs, int lastCycle) {
        return cycles.await(
                study,
                Cycles.class,
                events -> events.stream()
                                .filter(event -> event.firstCycle() + event.cycles() > lastCycle)
                                .mapToInt(Cycles::runs)
                                .sum()
                        >= runs);
    }

    private Set<String> members() {
        try (Admin admin = Admin.create(surroundings.kafka())) {
            return Set.copyOf(
                    Topics.await(admin.describeConsumerGroups(Set.of(Topics.WORKERS))
                                    .all())
                            .get(Topics.WORKERS)
                            .members()
                            .stream()
                            .map(MemberDescription::consumerId)
                            .toList());
        }
    }
}
