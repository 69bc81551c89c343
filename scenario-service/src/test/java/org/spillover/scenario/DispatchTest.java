package org.spillover.scenario;

import static io.restassured.RestAssured.given;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.spillover.scenario.Api.status;
import static org.spillover.scenario.Api.studyOf;
import static org.spillover.scenario.Api.submit;
import static org.spillover.scenario.Surroundings.RESEND_SECONDS;
import static org.spillover.scenario.Surroundings.WINDOW;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spillover.events.Event;
import org.spillover.events.Infrastructure;
import org.spillover.events.ResultsDeleted;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsDelayed;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsStored;
import org.spillover.events.RunsTimed;
import org.spillover.events.StudyDeleted;
import org.spillover.events.StudyFailed;
import org.spillover.events.TopicReader;
import org.spillover.events.TopicWriter;
import org.spillover.events.Topics;

/** The test plays the workers and the results service, over real Kafka. */
@QuarkusTest
@QuarkusTestResource(Surroundings.class)
class DispatchTest {
    /** Longer than it takes a lost request to be sent again. */
    private static final Duration A_WHILE = Duration.ofSeconds(RESEND_SECONDS + 2);

    Infrastructure infrastructure;
    private TopicWriter publisher;
    private TopicReader requests;

    @BeforeEach
    void connect() {
        publisher = new TopicWriter(infrastructure.kafkaClient());
        requests = new TopicReader(infrastructure.kafkaClient(), Topics.RUN_REQUESTS);
    }

    @AfterEach
    void disconnect() {
        Api.deleteAll();
        publisher.close();
        requests.close();
    }

    @Test
    void aMillionRunsFillOneWindowAndASmallStudyGoesStraightPastThem() {
        UUID large = submit(studyOf(1_000_000));
        requested(large, WINDOW);
        UUID small = submit(studyOf(2));
        requested(small, 2).forEach(this::store);
        awaitState(small, "done");
        assertThat(requests.events(large, RunRequest.class)).hasSize(WINDOW);

        report(new RunsTimed(large, 0, 1, Duration.ofMillis(20).toNanos()), new RunsStored(large, 0, 1));
        assertThat(requested(large, WINDOW + 1)).contains(new RunRequest(large, WINDOW, 10));
        assertThat(status(large).getString("state")).isEqualTo("running");
        assertThat(status(large).getDouble("seconds_left")).isPositive();
    }

    @Test
    void eachRunCountsOnceHoweverItsOutcomesArrive() {
        UUID study = submit(studyOf(5));
        requested(study, 5);
        report(
                new RunsFailed(study, 4, 1, "later"),
                new RunsStored(study, 2, 2),
                new RunsStored(study, 2, 2),
                new RunsStored(study, 99, 5),
                new RunsStored(UUID.randomUUID(), 0, 1),
                new RunsFailed(study, 1, 1, "earlier\0"),
                new RunsFailed(study, 1, 1, "earlier\0"));
        await().until(() -> status(study).getInt("failed") == 2);
        assertThat(status(study).getString("state")).isEqualTo("running");

        report(new RunsStored(study, 0, 5));
        awaitState(study, "failed");
        assertThat(status(study).getMap("$")).containsEntry("done", 3).containsEntry("failed", 2);
        assertThat(status(study).getString("reason")).startsWith("earlier");
        given().post(Api.STUDIES + "/" + study + "/cancel").then().statusCode(409);
    }

    @Test
    void workIsSentAgainOnlyOnceAWorkerHasPassedItAndNothingCameBack() throws Exception {
        UUID study = submit(studyOf(2));
        requested(study, 2);
        report(new RunsStored(study, 0, 1));
        Thread.sleep(A_WHILE.toMillis());
        assertThat(requests.events(study, RunRequest.class)).hasSize(2);

        passAllRequests();
        assertThat(requested(study, 3).get(2)).isEqualTo(new RunRequest(study, 1, 1));
        report(new RunsStored(study, 1, 1));
        awaitState(study, "done");
    }

    @Test
    void cancellingAsksForNoMoreAndKeepsWhatArrives() throws Exception {
        UUID study = submit(studyOf(100));
        requested(study, WINDOW);
        Api.cancel(study);
        report(new RunsStored(study, 0, 2));
        await().until(() -> status(study).getInt("done") == 2);
        passAllRequests();
        Thread.sleep(A_WHILE.toMillis());
        assertThat(requests.events(study, RunRequest.class)).hasSize(WINDOW);
        assertThat(status(study).getString("state")).isEqualTo("cancelled");
        assertThat(status(study).getMap("$")).containsEntry("seconds_left", null);
        assertThat(given().get("/q/metrics").asString()).contains("spillover_requests_in_flight 0.0");
    }

    @Test
    void aResumedStudyAsksOnlyForWhatItLacks() {
        UUID study = submit(studyOf(WINDOW + 1));
        requested(study, WINDOW);
        given().post(Api.STUDIES + "/" + study + "/resume").then().statusCode(409);
        Api.cancel(study);
        report(new RunsStored(study, 0, 2), new RunsStored(study, 3, WINDOW - 3));
        await().until(() -> status(study).getInt("done") == WINDOW - 1);

        given().post(Api.STUDIES + "/" + study + "/resume").then().statusCode(200);
        List<RunRequest> afterwards =
                requested(study, WINDOW + 2).stream().skip(WINDOW).toList();
        assertThat(afterwards).containsExactlyInAnyOrder(new RunRequest(study, 2, 1), new RunRequest(study, WINDOW, 1));
        afterwards.forEach(this::store);
        awaitState(study, "done");
        assertThat(status(study).getInt("done")).isEqualTo(WINDOW + 1);
    }

    @Test
    void aDelayShowsUntilRunsArriveAndAPermanentFaultEndsTheStudy() {
        UUID study = submit(studyOf(1_000));
        requested(study, WINDOW);
        report(new RunsDelayed(study, "The disk is full."));
        await().until(() -> "The disk is full.".equals(status(study).getString("waiting")));
        report(new RunsStored(study, 0, 1));
        await().until(() -> status(study).getString("waiting") == null);

        report(new StudyFailed(study, "A worker is refused."), new RunsFailed(study, 1, 1, "A later run."));
        await().until(() -> status(study).getInt("failed") == 1);
        assertThat(status(study).getMap("$"))
                .containsEntry("state", "failed")
                .containsEntry("reason", "A worker is refused.");
    }

    @Test
    void aStudyThatAnotherReplicaIsServingHoldsUpNoOther() throws Exception {
        UUID held = submit(studyOf(2));
        requested(held, 2);
        try (Connection replica = database();
                Statement sql = replica.createStatement()) {
            replica.setAutoCommit(false);
            sql.execute("select from scenario.study where id = '" + held + "' for no key update");
            UUID other = submit(studyOf(2));
            requested(other, 2).forEach(this::store);
            awaitState(other, "done");
        }
    }

    @Test
    void moreStudiesThanPlacesTakeTurns() {
        List<UUID> studies =
                Stream.generate(() -> submit(studyOf(50))).limit(2 * WINDOW + 2).toList();
        Set<RunRequest> answered = new HashSet<>();
        await().atMost(Duration.ofSeconds(60)).pollInSameThread().until(() -> {
            studies.stream()
                    .flatMap(study -> requests.events(study, RunRequest.class).stream())
                    .filter(answered::add)
                    .forEach(this::store);
            return answered.stream().map(RunRequest::study).distinct().count() == studies.size();
        });
        assertThat(given().get(Api.STUDIES + "?state=done").jsonPath().getList("id"))
                .isEmpty();
    }

    @Test
    void aDeletionIsAnnouncedUntilItIsConfirmed() throws Exception {
        try (TopicReader announcements = new TopicReader(infrastructure.kafkaClient(), Topics.CYCLE_EVENTS);
                Connection database = database();
                Statement sql = database.createStatement()) {
            UUID study = submit(studyOf(2));
            Api.deleteAll();
            announcements.await(study, StudyDeleted.class, heard -> heard.size() >= 2);
            report(new ResultsDeleted(study));
            await().until(() -> !sql.executeQuery("select from scenario.deletion where study_id = '" + study + "'")
                    .next());
            assertThat(sql.executeQuery(
                                    "select from scenario.bundle where id not in (select bundle_id from scenario.model)")
                            .next())
                    .isFalse();
        }
    }

    @Test
    void aDatabaseOutageIsWaitedOutWhileAnUnreadableRecordIsSetAside() throws Exception {
        UUID study = submit(studyOf(2));
        requested(study, 2);
        try (TopicReader dead = new TopicReader(infrastructure.kafkaClient(), Topics.DEAD_LETTERS);
                KafkaProducer<byte[], byte[]> raw = new KafkaProducer<>(
                        infrastructure.kafkaClient(), new ByteArraySerializer(), new ByteArraySerializer());
                Connection database = database("template1");
                Statement sql = database.createStatement()) {
            String name = infrastructure.settings().get("spillover.db.url").replaceAll(".*/|\\?.*", "");
            sql.execute("alter database " + name + " allow_connections false");
            try {
                sql.execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name + "'");
                raw.send(new ProducerRecord<>(Topics.RUN_OUTCOMES, new byte[] {1, 2, 3}))
                        .get();
                report(new RunsStored(study, 0, 2));
                given().get(Api.STUDIES + "/" + study).then().statusCode(503);
                given().get("/q/health/live").then().statusCode(200);
                Thread.sleep(1_000);
            } finally {
                sql.execute("alter database " + name + " allow_connections true");
            }
            awaitState(study, "done");
            await().pollInSameThread().until(() -> !dead.records().isEmpty());
            assertThat(dead.records()).hasSize(1);
        }
    }

    private List<RunRequest> requested(UUID study, int count) {
        return requests.await(study, RunRequest.class, seen -> seen.size() >= count);
    }

    private void store(RunRequest request) {
        report(new RunsStored(request.study(), request.firstRun(), request.runs()));
    }

    private void report(Event... outcomes) {
        Stream.of(outcomes).forEach(outcome -> publisher.send(outcome).join());
    }

    /** As a worker does that commits its offset, and whose events are then lost. */
    private void passAllRequests() {
        try (Admin admin = Admin.create(infrastructure.kafkaClient())) {
            Map<TopicPartition, OffsetAndMetadata> offsets = requests.records().stream()
                    .collect(toMap(
                            record -> new TopicPartition(record.topic(), record.partition()),
                            record -> new OffsetAndMetadata(record.offset() + 1),
                            (earlier, later) -> later));
            Topics.await(
                    admin.alterConsumerGroupOffsets(Topics.WORKERS, offsets).all());
        }
    }

    private Connection database() throws SQLException {
        return database("$1");
    }

    private Connection database(String name) throws SQLException {
        Map<String, String> settings = infrastructure.settings();
        return DriverManager.getConnection(
                settings.get("spillover.db.url").replaceFirst("/(\\w+)(\\?.*)?$", "/" + name),
                settings.get("spillover.db.user"),
                settings.get("spillover.db.password"));
    }

    private static void awaitState(UUID study, String state) {
        await().atMost(Duration.ofSeconds(60))
                .ignoreExceptionsInstanceOf(AssertionError.class)
                .until(() -> state.equals(status(study).getString("state")));
    }
}
