package org.spillover.cli.local;

import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/**
 * A one-node Kafka cluster, broker and controller in one JVM, run by Kafka's own entry points.
 *
 * @param deletesSegments false on Windows, where a broker that deletes a segment crashes (KAFKA-1194). Its folder is
 *     then emptied at each start instead, which loses only work in passing.
 */
record Kafka(Installation installation, DataFolder data, int port, int controllerPort, boolean deletesSegments)
        implements Part {
    private static final String SETTINGS = "kafka.properties";

    /** The first delay puts off every look for old segments, by ten years. */
    private static final String NO_DELETION = """
            log.initial.task.delay.ms=315360000000
            log.cleaner.enable=false
            metadata.max.retention.bytes=-1
            metadata.max.retention.ms=-1
            """;

    @Override
    public String name() {
        return "kafka";
    }

    String address() {
        return Ports.HOST + ":" + port;
    }

    @Override
    public void prepare(Processes processes) throws IOException {
        if (!deletesSegments) {
            DataFolder.delete(data.resolve("kafka"));
        }
        DataFolder.makeOnce(data.resolve("kafka"), draft -> {
            configure(draft);
            ProcessBuilder format = java("kafka.tools.StorageTool");
            format.command().addAll(List.of("format", "--cluster-id=" + newClusterId(), "--config", SETTINGS));
            processes.run(name(), format, "");
        });
        configure(data.resolve("kafka"));
    }

    private static String newClusterId() {
        ByteBuffer bytes = ByteBuffer.allocate(16);
        UUID id = UUID.randomUUID();
        bytes.putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits());
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
    }

    /** The folder is named from within the data folder, since Kafka would split a whole path at any comma. */
    private void configure(Path folder) throws IOException {
        data.write(SETTINGS, """
                # Written anew by every `spillover up`.
                process.roles=broker,controller
                node.id=1
                listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
                advertised.listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@%2$s
                log.dirs=%3$s
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                group.initial.rebalance.delay.ms=0
                group.min.session.timeout.ms=1000
                # A killed broker cannot register again until its old session has run out.
                broker.heartbeat.interval.ms=500
                broker.session.timeout.ms=5000
                # Small segments leave little to check after a crash, and let retention free the disk soon.
                log.segment.bytes=134217728
                log.retention.check.interval.ms=30000
                log.cleaner.dedupe.buffer.size=8388608
                %4$s""".formatted(
                        address(),
                        Ports.HOST + ":" + controllerPort,
                        folder.getFileName(),
                        deletesSegments ? "" : NO_DELETION));
    }

    @Override
    public ProcessBuilder command() {
        ProcessBuilder broker = java("kafka.Kafka");
        broker.command().add(data.resolve(SETTINGS).toString());
        return broker;
    }

    private ProcessBuilder java(String mainClass) {
        return Jvm.in(data)
                .forLightWork()
                .command(
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-Dorg.slf4j.simpleLogger.showDateTime=true",
                        "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss",
                        "-cp",
                        installation.library("kafka").resolve("kafka.jar").toString(),
                        mainClass);
    }

    /** The broker opens its port last of all, once it has recovered its log and may lead partitions. */
    @Override
    public boolean isReady(long pid) {
        try (Socket socket = new Socket()) {
            socket.connect(Ports.address(port), 1000);
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }
}
