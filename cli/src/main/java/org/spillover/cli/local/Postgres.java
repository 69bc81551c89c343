package org.spillover.cli.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A durable PostgreSQL with one database, open only on loopback and only to whoever can read its password. */
final class Postgres implements Part {
    /** Both the user and the database. */
    static final String NAME = "spillover";

    /** The address, password included, in the form that psql and most drivers take. */
    private static final String ADDRESS_FILE = "database.url";

    private static final Pattern ADDRESS = Pattern.compile("postgresql://\\w+:(\\w+)@[\\d.]+:([1-5]\\d{4})/\\w+\\s*");

    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "max_wal_size=2GB",
            "log_checkpoints=off");

    private final DataFolder data;
    private final Path cluster;
    private final PostgresPrograms programs;
    private final PostgresAccount account;
    private final int port;
    private final String password;

    private Postgres(Installation installation, DataFolder data, int port, String password) throws IOException {
        Path folder = data.folder("postgres");
        this.data = data;
        this.cluster = folder.resolve("data");
        this.programs = PostgresPrograms.locate(installation, PostgresPrograms.Platform.current(), folder);
        this.account = PostgresAccount.choose(data, folder);
        this.port = port;
        this.password = password;
    }

    /** Keeps the last address where it can, so that a connection saved in another tool goes on working. */
    static Postgres in(DataFolder data, Installation installation, Ports ports) throws IOException {
        Matcher last = lastAddress(data);
        if (last.matches()) {
            return new Postgres(installation, data, ports.preferably(Integer.parseInt(last.group(2))), last.group(1));
        }
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        return new Postgres(installation, data, ports.any(), HexFormat.of().formatHex(secret));
    }

    private static Matcher lastAddress(DataFolder data) throws IOException {
        Path file = data.resolve(ADDRESS_FILE);
        return ADDRESS.matcher(Files.exists(file) ? Files.readString(file, ISO_8859_1) : "");
    }

    @Override
    public String name() {
        return "postgres";
    }

    String jdbcUrl() {
        return "jdbc:postgresql://" + Ports.HOST + ":" + port + "/" + NAME;
    }

    String password() {
        return password;
    }

    @Override
    public void prepare(Processes processes) throws IOException {
        programs.unpack();
        account.adopt(programs.folder());
        boolean lostPassword = Files.exists(cluster) && !lastAddress(data).matches();
        DataFolder.makeOnce(cluster, draft -> create(draft, processes));
        // The server insists on this, and a restored copy may have lost it.
        DataFolder.permit(cluster, "rwx------");
        if (lostPassword) {
            alone(processes, cluster, setPassword());
        }
        data.write(ADDRESS_FILE, "postgresql://%s:%s@%s:%s/%1$s\n".formatted(NAME, password, Ports.HOST, port));
    }

    private void create(Path draft, Processes processes) throws IOException {
        processes.run(
                name(),
                account.command(
                        programs.path("initdb"),
                        "--pgdata=" + draft,
                        "--username=" + NAME,
                        "--auth=reject",
                        "--encoding=UTF8",
                        "--no-locale",
                        "--no-instructions"),
                "");
        Files.writeString(draft.resolve("pg_hba.conf"), "host all all " + Ports.HOST + "/32 scram-sha-256\n");
        alone(processes, draft, "CREATE DATABASE " + NAME + "\n" + setPassword());
    }

    private String setPassword() {
        return "ALTER ROLE " + NAME + " PASSWORD '" + password + "'";
    }

    /** Runs statements, one on each line, in single-user mode, which opens no port and needs no client. */
    private void alone(Processes processes, Path folder, String statements) throws IOException {
        processes.run(
                name(),
                account.command(
                        programs.path("postgres"),
                        "--single",
                        "-D",
                        folder.toString(),
                        "--exit_on_error=on",
                        "--log_min_error_statement=panic",
                        "postgres"),
                statements + "\n");
    }

    @Override
    public ProcessBuilder command() {
        ProcessBuilder server = account.command(programs.path("postgres"), "-D", cluster.toString(), "--port=" + port);
        SETTINGS.forEach(setting -> server.command().add("--" + setting));
        return server;
    }

    /** The server's lock file has its process id on the first line and its state on the eighth. */
    @Override
    public boolean isReady(long pid) {
        try {
            List<String> lines = Files.readAllLines(cluster.resolve("postmaster.pid"), ISO_8859_1);
            return lines.size() >= 8
                    && lines.get(0).equals(Long.toString(pid))
                    && lines.get(7).startsWith("ready");
        } catch (IOException notYet) {
            return false;
        }
    }

    /** On a plain SIGTERM the server would wait for every client, an analyst's open session included. */
    @Override
    public void askToStop(ProcessHandle process) {
        if (!account.succeeds(programs.path("pg_ctl"), "kill", "INT", Long.toString(process.pid()))) {
            process.destroy();
        }
    }
}
