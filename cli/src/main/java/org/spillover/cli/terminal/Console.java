package org.spillover.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.spillover.core.input.Problem;
import org.spillover.core.study.Study;
import org.spillover.core.table.Figures;

/** Results go to {@code out}, and all else to {@code err}. Both are UTF-8, whatever the locale. */
public record Console(OutputStream out, PrintStream err, boolean outIsTerminal, boolean errIsTerminal) {

    public static Console ofProcess() {
        String terminals = System.getProperty("spillover.terminals");
        if (terminals == null) {
            // The Unix launcher knows better. Without it, Java can tell only that a person is there.
            terminals = hasPerson() ? "out,err" : "";
        }
        // Not System.out, which would hide a full disk.
        return new Console(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                terminals.contains("out"),
                terminals.contains("err"));
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 22 to 24, a bar may be drawn for nobody.
    private static boolean hasPerson() {
        return System.console() != null;
    }

    /** A line of results. */
    public void print(String line) throws IOException {
        out.write((Figures.printable(line) + "\n").getBytes(UTF_8));
        out.flush();
    }

    /** A line of progress or an error. Names from users' files cannot drive the terminal. */
    public void say(String line) {
        err.println(Figures.printable(line));
    }

    public void warn(Study study) {
        warn(study.model().warnings());
        warn(study.warnings());
    }

    public void warn(List<Problem> warnings) {
        warnings.forEach(warning -> say(warning.place() + ": Warning: " + warning.cause()));
    }
}
