package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class UpIT {

    @Test
    void anOrdinaryUserGetsTheMainExampleAndNothingStaysRunning() throws Exception {
        Path folder = Archive.newFolder("ordinary, user");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        ProcessBuilder command = Archive.command("up", "--exit", "--port", 0).directory(folder.toFile());
        if (System.getProperty("user.name").equals("root")) {
            command.command().addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }

        String out = Finished.run(command).success();

        assertThat(out).startsWith("Spillover is ready at http://127.0.0.1:");
        assertThat(out)
                .containsPattern(
                        "(?is)F2-F4.*medicare[^\n]*-\\$4\\.27 billion.*F0-F4.*medicare[^\n]*-\\$10\\.92 billion");
        assertThat(out).endsWith(Archive.run("run", Archive.mainExample()).success());
        assertThat(Up.partsIn(folder.resolve(".spillover"))).isEmpty();
    }

    @Test
    void eachPartIsAProcessOfItsOwn() {
        assertThat(Up.shared().parts())
                .containsKeys("kafka", "postgres", "scenario-service", "results-service", "engine-service-1");
    }

    @Test
    void aSecondUpOnTheSameDataIsRefusedAndHarmsNothing() {
        Up first = Up.shared();
        var parts = first.parts();

        Finished second = Archive.run("up", "--port", 0, "--data", first.data());

        assertThat(second.failure(1)).startsWith("Spillover is already running on the data in " + first.data());
        assertThat(first.parts()).isEqualTo(parts);
    }

    @Test
    void aPortInUseIsRefusedBeforeAnythingStarts() throws Exception {
        Path data = Archive.newFolder("data");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Finished up = Archive.run("up", "--port", taken.getLocalPort(), "--data", data);

            assertThat(up.failure(1))
                    .isEqualTo("Port " + taken.getLocalPort() + " is already in use. Choose another with --port.\n");
            assertThat(data.resolve("pids")).isEmptyDirectory();
        }
    }

    @Test
    void theDatabaseIsDurable() throws Exception {
        try (Connection database = Up.shared().database();
                Statement statement = database.createStatement();
                ResultSet settings = statement.executeQuery(
                        "select current_setting('fsync'), current_setting('synchronous_commit'), version()")) {
            settings.next();
            assertThat(List.of(settings.getString(1), settings.getString(2))).containsOnly("on");
            assertThat(settings.getString(3)).startsWith("PostgreSQL 17.");
        }
    }

    @Test
    void theDatabaseNeedsAPasswordThatOnlyItsOwnerCanRead() throws Exception {
        Up up = Up.shared();

        assertThatThrownBy(() -> up.database("wrong").close()).hasMessageContaining("password authentication failed");
        assertThat(Files.getPosixFilePermissions(up.data().resolve("database.url")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyPartListensOnLoopbackOnly() throws Exception {
        for (var part : Up.shared().parts().entrySet()) {
            assertThat(listeningAddresses(part.getValue()))
                    .as(part.getKey())
                    .isNotEmpty()
                    .allMatch(address -> address.matches("(0{16}FFFF0000)?0100007F:.*"));
        }
    }

    /** As the kernel lists them: 127.0.0.1 is 0100007F. */
    private static List<String> listeningAddresses(ProcessHandle process) throws Exception {
        Set<String> open = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    open.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // A listening socket stays open.
                }
            }
        }
        return Stream.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))
                .filter(Files::exists)
                .flatMap(table -> Finished.text(table).lines())
                .map(line -> line.strip().split(" +"))
                .filter(fields -> fields[3].equals("0A") && open.contains("socket:[" + fields[9] + "]"))
                .map(fields -> fields[1])
                .toList();
    }
}
