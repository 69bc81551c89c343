package org.spillover.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.spillover.benchmarks.Studies;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.core.trace.TraceLayout;
import org.spillover.events.Cycles;
import org.spillover.events.Event;
import org.spillover.events.RunRequest;
import org.spillover.events.Topics;

/** Any number of {@link StandInWorker}s in place of a running system's own worker, which is paused meanwhile. */
final class StandIns implements AutoCloseable {
    static final int MOST = 100;

    private static final Duration SETTLING = Duration.ofMillis(200);

    private final RunningSystem system;
    private final String kafka;
    private final Admin admin;
    private final KafkaProducer<byte[], byte[]> producer;
    private final Deque<StandInWorker> workers = new ArrayDeque<>();
    private final LongAdder runs = new LongAdder();
    private final TraceLayout layout;
    private final double[] oneRun;
    private volatile Duration runTime = Duration.ZERO;

    StandIns(RunningSystem system) throws IOException, InterruptedException {
        Study study = Studies.read(system.write(new GridStudy(2, 2)).toString());
        this.layout = study.layout();
        this.oneRun = StudyRunner.of(study).run(0, 1).get(0).copyCycles(0, layout.cycles() + 1);
        this.system = system;
        this.kafka = system.kafka();
        Map<String, Object> client =
                Map.of(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, kafka, ProducerConfig.SEND_BUFFER_CONFIG, -1);
        this.admin = Admin.create(client);
        this.producer = new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer());
        Topics.await(admin.createPartitions(Map.of(Topics.RUN_REQUESTS, NewPartitions.increaseTo(MOST)))
                .all());
        system.signalWorkers("STOP");
    }

    int size() {
        return workers.size();
    }

    /** Returns at once, as an autoscaler does. */
    void resize(int size) {
        while (workers.size() < size) {
            workers.push(new StandInWorker(this, kafka));
            workers.element().start();
        }
        while (workers.size() > size) {
            workers.pop().dismiss();
        }
    }

    /** Waits until the stand-ins, and nobody else, hold partitions. */
    void settle() throws InterruptedException {
        while (members().size() != size()
                || members().stream()
                        .anyMatch(
                                member -> member.assignment().topicPartitions().isEmpty())) {
            Thread.sleep(SETTLING.toMillis());
        }
    }

    void setRunTime(Duration time) {
        runTime = time;
    }

    Duration runTime() {
        return runTime;
    }

    /** All that the stand-ins have answered, with any repeats. */
    long runsMade() {
        return runs.sum();
    }

    /** As KEDA's scaler reads it: each partition's end, less the group's committed offset. */
    long lag() {
        Map<TopicPartition, OffsetAndMetadata> committed =
                Topics.await(admin.listConsumerGroupOffsets(Topics.WORKERS).partitionsToOffsetAndMetadata());
        Map<TopicPartition, OffsetSpec> ends = IntStream.range(0, MOST)
                .boxed()
                .collect(toMap(
                        partition -> new TopicPartition(Topics.RUN_REQUESTS, partition),
                        partition -> OffsetSpec.latest()));
        return Topics.await(admin.listOffsets(ends).all()).entrySet().stream()
                .mapToLong(end -> end.getValue().offset()
                        - Optional.ofNullable(committed.get(end.getKey()))
                                .map(OffsetAndMetadata::offset)
                                .orElse(0L))
                .sum();
    }

    /** Whole runs, as many to a record as a worker packs. */
    List<Cycles> cyclesOf(RunRequest request) {
        int fitting = Cycles.MOST_VALUES / oneRun.length;
        List<Cycles> events = new ArrayList<>();
        for (int from = 0; from < request.runs(); from += fitting) {
            int count = Math.min(fitting, request.runs() - from);
            double[] values = new double[count * oneRun.length];
            for (int run = 0; run < count; run++) {
                System.arraycopy(oneRun, 0, values, run * oneRun.length, oneRun.length);
            }
            events.add(new Cycles(
                    request.study(),
                    request.firstRun() + from,
                    count,
                    0,
                    layout.cycles() + 1,
                    layout.width(),
                    values,
                    List.of()));
        }
        return events;
    }

    Future<?> send(Event event) {
        return producer.send(new ProducerRecord<>(event.topic(), event.key().getBytes(UTF_8), event.encode()));
    }

    void count(int made) {
        runs.add(made);
    }

    @Override
    public void close() throws IOException {
        List<StandInWorker> leaving = List.copyOf(workers);
        resize(0);
        try {
            for (StandInWorker worker : leaving) {
                worker.join();
            }
            producer.close();
            admin.close();
            system.signalWorkers("CONT");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Collection<MemberDescription> members() {
        return Topics.await(admin.describeConsumerGroups(Set.of(Topics.WORKERS)).all())
                .values()
                .iterator()
                .next()
                .members();
    }
}
