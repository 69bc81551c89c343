package org.spillover.cli.local;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Who runs PostgreSQL, which refuses to run as root.
 *
 * @param prefix the command that becomes that account; empty for an ordinary user
 */
record PostgresAccount(List<String> prefix) {
    private static final int ROOT = 0;
    private static final int NOBODY = 65_534;

    private static final PostgresAccount SELF = new PostgresAccount(List.of());

    /** In a user namespace root has no privileges and another name, yet still owns its files. */
    private static final PostgresAccount DISGUISED_ROOT = new PostgresAccount(List.of("unshare", "--user"));

    /** Most containers forbid user namespaces. */
    private static final PostgresAccount OTHER_USER =
            new PostgresAccount(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));

    /** An account that can work in the folder, which lies directly within the data folder. */
    static PostgresAccount choose(DataFolder data, Path folder) throws IOException {
        if (!isRoot(data)) {
            return SELF;
        }
        if (DISGUISED_ROOT.canWrite(folder) && ownerOf(folder) == ROOT) {
            return DISGUISED_ROOT;
        }
        int owner = ownerOf(folder);
        if (owner != ROOT && owner != NOBODY) {
            throw new StartupException("The data in " + data.root() + " belongs to "
                    + Files.getOwner(folder).getName()
                    + ". Start Spillover as that user, or choose another folder with --data.");
        }
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(data.root());
        permissions.add(PosixFilePermission.OTHERS_EXECUTE);
        Files.setPosixFilePermissions(data.root(), permissions);
        OTHER_USER.adopt(folder);
        if (OTHER_USER.canWrite(folder)) {
            return OTHER_USER;
        }
        throw new StartupException("PostgreSQL does not run as root, and no other user can reach " + data.root()
                + ". Start Spillover as an ordinary user, or choose a folder such as /var/lib/spillover with --data.");
    }

    /** Java knows its user's name but not its number, which a new file shows. */
    private static boolean isRoot(DataFolder data) throws IOException {
        if (Installation.WINDOWS) {
            return false;
        }
        Path probe = Files.createTempFile(data.root(), "owner", null);
        try {
            return ownerOf(probe) == ROOT;
        } finally {
            Files.delete(probe);
        }
    }

    private static int ownerOf(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }

    /** Hands the account a file, or a folder and all within it. */
    void adopt(Path path) throws IOException {
        if (equals(OTHER_USER) && ownerOf(path) != NOBODY) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.toList()) {
                    Files.setAttribute(file, "unix:uid", NOBODY, NOFOLLOW_LINKS);
                }
            }
        }
    }

    ProcessBuilder command(String... words) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(prefix.stream(), Stream.of(words)).toArray(String[]::new));
        if (Installation.WINDOWS) {
            // PostgreSQL needs the Visual C++ runtime, which Windows may lack and Java brings for itself.
            String java = Path.of(System.getProperty("java.home"), "bin").toString();
            Map<String, String> environment = command.environment();
            String name = environment.keySet().stream()
                    .filter("PATH"::equalsIgnoreCase)
                    .findFirst()
                    .orElse("PATH");
            environment.merge(name, java, (path, more) -> path + ";" + more);
        }
        return command;
    }

    private boolean canWrite(Path folder) {
        return succeeds("test", "-w", folder.toString());
    }

    /** Runs a short command as this account, unseen. */
    boolean succeeds(String... words) {
        try {
            Process process = command(words)
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
