package org.spillover.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.events.Cycles;
import org.spillover.events.ResultsDeleted;
import org.spillover.events.RunsDelayed;
import org.spillover.events.RunsStored;
import org.spillover.events.StudyDeleted;
import org.spillover.events.StudyFailed;
import org.spillover.events.TopicReader;
import org.spillover.events.Topics;

@QuarkusTest
class IntakeTest extends RunningService {
    private static final String GRID = "grid: {price: {from: 0, to: 1100, steps: 12}}\n";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Inject
    KafkaClientService kafka;

    @Test
    void aRepeatedEventChangesNothingButIsReportedAgain() throws Exception {
        Example example = completed(Example.of(""));
        double repeated = metric("spillover_runs_repeated_total");

        publish(example.whole(0, 2));
        outcomes.await(example.id(), RunsStored.class, events -> events.size() == 2);

        assertThat(new JsonObject(get(example.path("")).body()).getLong("done")).isEqualTo(2);
        assertThat(metric("spillover_runs_repeated_total")).isEqualTo(repeated + 2);
        assertSameAsInProcess(example, "totals", "");
    }

    @Test
    void slicesCutAtOtherCyclesMakeOneRun() throws Exception {
        Example example = submitted(Example.of(""));
        sendInOrder(
                example.slice(0, 1, 0, 4), example.slice(0, 1, 7, 11), example.slice(0, 1, 0, 6), example.whole(1, 1));
        assertThat(awaitStored(example, 1)).as("cycle 6 of run 0 is missing").containsExactly(1L);
        assertProblem(get(example.path("/runs/0/cycles")), 409, "not finished");

        publish(example.slice(0, 1, 6, 9));
        awaitStored(example, 2);

        assertSameAsInProcess(example, "cycles", "run=0");
        assertThat(runsIn("run_slice", example)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cycles", "totals"})
    void anyOrderOfWholeRunsSlicesAndRepeatsGivesTheSameTotals(String keep) throws Exception {
        Example example = submitted(Example.readingBaseline(GRID + "keep: " + keep));
        Random random = new Random(keep.length());
        List<Cycles> events = new ArrayList<>();
        for (int delivery = 0; delivery < 3; delivery++) {
            for (int first = 0; first < example.runs(); ) {
                int runs = Math.min(1 + random.nextInt(3), example.runs() - first);
                int cut = 1 + random.nextInt(10);
                events.addAll(
                        random.nextBoolean()
                                ? List.of(example.whole(first, runs))
                                : List.of(example.slice(first, runs, 0, cut), example.slice(first, runs, cut, 11)));
                first += runs;
            }
        }
        Collections.shuffle(events, random);

        List<RecordMetadata> sent = events.stream()
                .map(event -> around.publisher.send(event, random.nextInt(4)).join())
                .toList();
        await().atMost(PATIENCE).until(() -> committed(sent.toArray(RecordMetadata[]::new)));

        assertThat(awaitStored(example, 24)).hasSize(24);
        assertThat(new JsonObject(get(example.path("")).body()).getLong("done")).isEqualTo(24);
        assertSameAsInProcess(example, "totals", "");
        assertThat(runsIn("run_slice", example)).isEmpty();
        assertThat(runsIn("run_cycles", example)).hasSize(keep.equals("cycles") ? 24 : 12);
    }

    @Test
    void aRunThatReadsItsBaselineIsValuedWhenThatArrives() throws Exception {
        Example example = submitted(Example.readingBaseline("keep: totals"));
        publish(example.whole(1, 1));
        awaitStored(example, 1);
        assertThat(get(example.path("/totals")).body()).doesNotContain("prevention");

        publish(example.whole(0, 1));
        awaitStored(example, 2);

        assertSameAsInProcess(example, "totals", "");
        assertThat(runsIn("run_cycles", example)).containsExactly(0L);
    }

    @Test
    void recordsThatMakeNoSenseBecomeDeadLettersAndStopNothing() throws Exception {
        Example example = submitted(Example.of(""));
        Cycles good = example.whole(0, 2);
        double before = metric("spillover_dead_letters_total");
        try (TopicReader letters = new TopicReader(around.infrastructure.kafkaClient(), Topics.DEAD_LETTERS);
                var producer = new KafkaProducer<>(
                        around.infrastructure.kafkaClient(), new ByteArraySerializer(), new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(Topics.CYCLE_EVENTS, 0, null, "no event".getBytes(UTF_8)))
                    .get();
            sendInOrder(
                    new Cycles(example.id(), 0, 1, 0, 1, 1, new double[1], List.of()),
                    new Cycles(example.id(), 1, 2, 0, 11, good.width(), good.values(), List.of()),
                    new Cycles(example.id(), 0, 2, 1, 11, good.width(), good.values(), List.of()),
                    good);
            awaitStored(example, 2);

            await().pollInSameThread().until(() -> letters.records().size() == 4);
        }
        assertThat(metric("spillover_dead_letters_total")).isEqualTo(before + 4);
        assertSameAsInProcess(example, "totals", "");
    }

    @Test
    void aDatabaseOutageIsWaitedOutAndTheOffsetWaitsWithIt() throws Exception {
        Example example = submitted(Example.of(""));
        double deadLetters = metric("spillover_dead_letters_total");
        int turnedAway = around.wayToDatabase.turnedAway();
        around.wayToDatabase.cut();

        RecordMetadata sent = around.publisher.send(example.whole(0, 2)).join();
        await().atMost(PATIENCE).until(() -> around.wayToDatabase.turnedAway() > turnedAway + 3);
        assertProblem(get(example.path("/totals")), 503, "away");
        assertThat(get("/q/health/live").statusCode()).isEqualTo(200);
        assertThat(outcomes.events(example.id(), RunsStored.class)).isEmpty();
        assertThat(committed(sent)).isFalse();

        around.wayToDatabase.mend();
        awaitStored(example, 2);
        await().until(() -> committed(sent));
        assertSameAsInProcess(example, "totals", "");
        assertThat(metric("spillover_dead_letters_total")).isEqualTo(deadLetters);
    }

    @Test
    void aBacklogStaysInKafkaWhileTheDatabaseIsAway() throws Exception {
        Example example = submitted(Example.of("uncertainty: {draws: 1000, seed: 1}"));
        Cycles large = example.whole(0, Cycles.MOST_VALUES / example.whole(0, 1).values().length);
        double before = bytesConsumed();
        around.wayToDatabase.cut();

        RecordMetadata[] sent = Stream.generate(
                        () -> around.publisher.send(large, 0).join())
                .limit(80)
                .toArray(RecordMetadata[]::new);
        int turnedAway = around.wayToDatabase.turnedAway();
        await().atMost(PATIENCE).until(() -> around.wayToDatabase.turnedAway() > turnedAway + 3);

        assertThat(bytesConsumed() - before).as("of 70 MB").isBetween(1e5, 25e6);
        around.wayToDatabase.mend();
        await().atMost(PATIENCE).until(() -> committed(sent));
    }

    @Test
    void aRunTooLargeForOneRecordOrOneReadComesBackWhole() throws Exception {
        Example example = submitted(Example.of(Example.COUNTIES, "report: {by: [county]}"));
        for (int run = 0; run < 2; run++) {
            for (int cycle = 0; cycle <= 60; cycle += 10) {
                publish(example.slice(run, 1, cycle, Math.min(61, cycle + 10)));
            }
        }
        awaitStored(example, 2);

        assertSameAsInProcess(example, "yearly", "by.county=3000");
        assertSameAsInProcess(example, "totals", "by.county=3000");
    }

    @Test
    void aStudyThatCannotBeReadHereFailsWithTheReason() {
        Example example = Example.of("");
        around.scenarioService.holds(
                example.id(),
                Example.bundle("study.yaml", "name: Later\nmodel: clinic\nnovelty: 1\n"),
                example.study().model());

        publish(example.whole(0, 2));

        assertThat(outcomes.await(example.id(), StudyFailed.class, events -> !events.isEmpty()))
                .singleElement()
                .satisfies(failed -> assertThat(failed.reason()).contains("study.yaml:3", "novelty"));
    }

    @Test
    void aFullDiskIsReportedAndWaitedOut() throws Exception {
        Example example = submitted(Example.of(""));
        execute("""
                create function full_disk() returns trigger language plpgsql
                    as $$ begin raise 'could not extend file' using errcode = 'disk_full'; end $$;
                create trigger full_disk before insert on results.run execute function full_disk()""");
        try {
            publish(example.whole(0, 2));

            assertThat(outcomes.await(example.id(), RunsDelayed.class, events -> !events.isEmpty()))
                    .allMatch(delay -> delay.reason().contains("disk is full"));
        } finally {
            execute("drop function full_disk cascade");
        }
        awaitStored(example, 2);
        assertSameAsInProcess(example, "totals", "");
    }

    @Test
    void aDeletedStudyLeavesNothingAndTakesNoLateCycles() throws Exception {
        Example other = completed(Example.of(""));
        Example example = submitted(Example.of("uncertainty: {draws: 1100, seed: 1}"));
        sendInOrder(example.slice(0, 1, 0, 3), example.whole(1, 5), example.whole(2190, 10));
        awaitStored(example, 15);

        publish(new StudyDeleted(example.id()));
        outcomes.await(example.id(), ResultsDeleted.class, events -> !events.isEmpty());
        RecordMetadata late = around.publisher.send(example.whole(0, 10)).join();
        await().until(() -> committed(late));

        for (String table : List.of("run", "run_cycles", "run_slice")) {
            assertThat(runsIn(table, example)).as(table).isEmpty();
        }
        assertThat(select(
                        "select 1 from results.total_position join results.study on key = study where id = ?",
                        example.id()))
                .isEmpty();
        assertThat(select("select * from results.studies where study_id = ?", example.id()))
                .isEmpty();
        assertProblem(get(example.path("/totals")), 404, "no study");
        assertSameAsInProcess(other, "yearly", "");
    }

    private double bytesConsumed() {
        return kafka.getConsumerChannels().stream()
                .flatMap(channel -> kafka.getConsumers(channel).stream())
                .flatMap(consumer -> consumer.unwrap().metrics().entrySet().stream())
                .filter(metric -> metric.getKey().name().equals("bytes-consumed-total")
                        && !metric.getKey().tags().containsKey("topic"))
                .mapToDouble(metric -> (Double) metric.getValue().metricValue())
                .sum();
    }

    private void sendInOrder(Cycles... events) {
        for (Cycles event : events) {
            around.publisher.send(event, 0).join();
        }
    }

    private boolean committed(RecordMetadata... records) {
        try (Admin admin = Admin.create(around.infrastructure.kafkaClient())) {
            var offsets = Topics.await(
                    admin.listConsumerGroupOffsets("spillover-results").partitionsToOffsetAndMetadata());
            return Stream.of(records).allMatch(record -> {
                var committed = offsets.get(new TopicPartition(record.topic(), record.partition()));
                return committed != null && committed.offset() > record.offset();
            });
        }
    }
}
