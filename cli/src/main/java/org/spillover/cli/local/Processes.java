package org.spillover.cli.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Starts child processes and keeps a record of each in {@code pids/NAME}. The records outlive a killed {@code up}, so
 * the next one stops what it left behind by the same means as an orderly end.
 */
final class Processes {
    private static final long LONGEST_LOG = 20_000_000;
    private static final int LOG_LINES_SHOWN = 8;

    /** The exit status with which Windows says that a program lacks a DLL. */
    private static final int LIBRARY_NOT_FOUND = 0xC0000135;

    private final Path root;
    private final Path records;
    private final Path logs;
    private boolean refusing;

    Processes(DataFolder data) throws IOException {
        this.root = data.root();
        this.records = data.folder("pids");
        this.logs = data.folder("logs");
    }

    /** @throws CancellationException once the system is stopping */
    synchronized Process start(String name, ProcessBuilder command) throws IOException {
        if (refusing) {
            throw new CancellationException();
        }
        Path log = log(name);
        if (Files.exists(log) && Files.size(log) > LONGEST_LOG) {
            Files.move(log, logs.resolve(name + ".old.log"), REPLACE_EXISTING);
        }
        Process process = command.directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
        Files.writeString(records.resolve(name), process.pid() + "\n" + startOf(process.toHandle()) + "\n");
        return process;
    }

    /** Runs a set-up program to its end. */
    void run(String name, ProcessBuilder command, String input) throws IOException {
        Process process = start(name, command);
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException endedEarly) {
            // Its exit status and its log say why.
        }
        int status = process.onExit().join().exitValue();
        if (status == LIBRARY_NOT_FOUND) {
            throw new StartupException(name + " needs the Microsoft Visual C++ Redistributable (x64). Install it, and"
                    + " start Spillover again.");
        }
        if (status != 0) {
            throw failure(name, "could not be set up");
        }
    }

    synchronized void refuseMore() {
        refusing = true;
    }

    /** By name, the recorded processes that still run, whichever {@code up} started them. */
    Map<String, ProcessHandle> running() throws IOException {
        Map<String, ProcessHandle> running = new TreeMap<>();
        try (Stream<Path> files = Files.list(records)) {
            for (Path record : files.filter(Files::isRegularFile).toList()) {
                recordedIn(record)
                        .ifPresent(process -> running.put(record.getFileName().toString(), process));
            }
        }
        return running;
    }

    /** A process id is used again in time, and after a reboot soon, so the start must match as well. */
    private static Optional<ProcessHandle> recordedIn(Path record) throws IOException {
        // Any bytes can be read so, such as those that a file manager leaves in a folder.
        List<String> lines = Files.readAllLines(record, ISO_8859_1);
        if (lines.size() != 2 || !lines.get(0).matches("\\d{1,18}")) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .filter(process -> isAlive(process) && startOf(process).equals(lines.get(1)));
    }

    private static String startOf(ProcessHandle process) {
        // On Linux, Java's start time moves whenever the clock is set. The kernel's count since boot does not.
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip() + " " + status(process)[19];
        } catch (IOException notLinux) {
            return process.info().startInstant().map(Instant::toString).orElse("unknown");
        }
    }

    /** Java counts a process as alive until it is reaped, which in a container may be never. */
    private static boolean isAlive(ProcessHandle process) {
        try {
            return process.isAlive() && !status(process)[0].equals("Z");
        } catch (IOException notLinux) {
            return process.isAlive();
        }
    }

    /** The fields of {@code /proc/PID/stat} that follow the program's name. */
    private static String[] status(ProcessHandle process) throws IOException {
        String line = new String(Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "stat")), UTF_8);
        return line.substring(line.lastIndexOf(')') + 2).split(" ");
    }

    /** Waits for processes that were asked to stop, and kills those that outstay the grace. */
    static void awaitEnd(List<ProcessHandle> processes, Duration grace) {
        if (!endWithin(processes, grace)) {
            List<ProcessHandle> families = processes.stream()
                    .filter(Processes::isAlive)
                    .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                    .toList();
            families.forEach(ProcessHandle::destroyForcibly);
            endWithin(families, grace);
        }
    }

    private static boolean endWithin(List<ProcessHandle> processes, Duration time) {
        long start = System.nanoTime();
        while (processes.stream().anyMatch(Processes::isAlive)) {
            if (System.nanoTime() - start > time.toNanos()) {
                return false;
            }
            LockSupport.parkNanos(20_000_000);
        }
        return true;
    }

    Path log(String name) {
        return logs.resolve(name + ".log");
    }

    /** Quotes the end of the log, less its stack frames. */
    StartupException failure(String name, String what) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log(name)), UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. \\d+).*"))
                .toList();
        List<String> last = lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size());
        return new StartupException(
                name + " " + what + ". Its log, " + log(name) + ", ends:\n  " + String.join("\n  ", last));
    }
}
