package org.spillover.support.problems;

import io.quarkus.logging.LoggingFilter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;

/**
 * Keeps users' text from passing for a line of the log. In a message, line breaks and other control characters are
 * written as escapes. A stack trace quotes messages too, so each of its lines is indented. Kafka's
 * {@link RepeatedComplaints} are left out.
 */
@LoggingFilter(name = "one-line-each")
public final class OneLineEach implements Filter {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[^\\t]]");

    private final RepeatedComplaints repeats = new RepeatedComplaints(System::nanoTime);

    @Override
    @SuppressWarnings("deprecation") // The record's own formatting is the one that the log's pattern would apply.
    public boolean isLoggable(LogRecord entry) {
        if (repeats.include(entry)) {
            return false;
        }
        if (entry instanceof ExtLogRecord record) {
            StringBuilder text = new StringBuilder(escaped(String.valueOf(record.getFormattedMessage())));
            if (record.getThrown() != null) {
                StringWriter trace = new StringWriter();
                record.getThrown().printStackTrace(new PrintWriter(trace));
                trace.toString()
                        .lines()
                        .forEach(line ->
                                text.append(System.lineSeparator()).append('\t').append(escaped(line)));
                record.setThrown(null);
            }
            record.setMessage(text.toString(), ExtLogRecord.FormatStyle.NO_FORMAT);
            record.setParameters(null);
        }
        return true;
    }

    private static String escaped(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().equals("\n")
                                ? "\\n"
                                : "\\u%04x".formatted(found.group().codePointAt(0))));
    }
}
