package org.spillover.cli.local;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What {@code spillover up} runs. It may be closed from another thread at any moment, even while it starts. */
public final class LocalSystem implements AutoCloseable {
    /** Each thread has a simulator, and more of a large model's would crowd a worker's heap. */
    private static final int MOST_THREADS = 4;

    private static final int FEWEST_PARTITIONS = 12;

    private final Installation installation;
    private final DataFolder data;
    private final Consumer<String> notices;
    private final Processes processes;
    private final Supervisor supervisor;
    private final DiskWatch disk;
    private volatile List<Part> stores = List.of();
    private volatile boolean closed;

    private LocalSystem(Installation installation, DataFolder data, Consumer<String> notices) throws IOException {
        this.installation = installation;
        this.data = data;
        this.notices = notices;
        this.processes = new Processes(data);
        this.supervisor = new Supervisor(processes, notices);
        this.disk = new DiskWatch(data.root(), data.root().toFile()::getUsableSpace, notices);
    }

    /** Enough to use this machine's cores, as far as the topics' usual partitions allow. */
    public static int usualWorkers() {
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), FEWEST_PARTITIONS);
        return (threads + MOST_THREADS - 1) / MOST_THREADS;
    }

    /** Claims the data folder, and starts nothing yet. */
    public static LocalSystem in(Path folder, Installation installation, Consumer<String> notices) throws IOException {
        return new LocalSystem(installation, DataFolder.claim(folder), notices);
    }

    /** Returns the address of the dashboard and the API once every part is ready. */
    public URI start(int port, int workers, Optional<String> token) throws IOException {
        disk.start();
        if (!processes.running().isEmpty()) {
            notices.accept("Stopping what an earlier `spillover up` left running.");
            supervisor.stopRecorded(stores(new Ports()).both());
        }
        Jvm.in(data).emptyTemporaryFolder();
        Ports ports = new Ports();
        int resultsPort = ports.exactly(port);
        Stores chosen = stores(ports);
        stores = chosen.both();
        notices.accept("Starting Kafka and PostgreSQL, with their data in " + data.root());
        supervisor.start(stores);
        notices.accept("Starting the services.");
        supervisor.start(services(chosen, ports, resultsPort, workers, token));
        return Service.url(resultsPort);
    }

    private record Stores(Kafka kafka, Postgres postgres) {
        List<Part> both() {
            return List.of(kafka, postgres);
        }
    }

    private Stores stores(Ports ports) throws IOException {
        Postgres postgres = Postgres.in(data, installation, ports);
        return new Stores(new Kafka(installation, data, ports.any(), ports.any(), !Installation.WINDOWS), postgres);
    }

    private List<Service> services(Stores chosen, Ports ports, int resultsPort, int workers, Optional<String> token) {
        int scenarioPort = ports.any();
        int threads = Math.min(MOST_THREADS, Math.max(1, Runtime.getRuntime().availableProcessors() / workers));
        Map<String, String> environment = Map.of(
                "SPILLOVER_DISK",
                data.root().toString(),
                "SPILLOVER_KAFKA",
                chosen.kafka().address(),
                "SPILLOVER_DB_URL",
                chosen.postgres().jdbcUrl(),
                "SPILLOVER_DB_USER",
                Postgres.NAME,
                "SPILLOVER_DB_PASSWORD",
                chosen.postgres().password(),
                "SPILLOVER_TOKEN",
                token.orElse(""),
                "SPILLOVER_SCENARIO_URL",
                Service.url(scenarioPort).toString(),
                "SPILLOVER_MODELS_DIR",
                installation.models().toAbsolutePath().toString(),
                "SPILLOVER_THREADS",
                Integer.toString(threads),
                "SPILLOVER_PARTITIONS",
                Integer.toString(Math.max(FEWEST_PARTITIONS, workers * threads)));
        Jvm jvm = Jvm.in(data);
        List<Service> services = new ArrayList<>();
        services.add(new Service(
                "scenario-service",
                jvm.forLightWork(),
                installation.library("scenario-service"),
                scenarioPort,
                environment));
        services.add(
                new Service("results-service", jvm, installation.library("results-service"), resultsPort, environment));
        for (int n = 1; n <= workers; n++) {
            services.add(new Service(
                    "engine-service-" + n,
                    jvm.forAWorker(),
                    installation.library("engine-service"),
                    ports.any(),
                    environment));
        }
        return services;
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (data;
                    disk) {
                supervisor.stop(stores);
            }
        }
    }
}
