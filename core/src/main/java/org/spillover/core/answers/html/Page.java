package org.spillover.core.answers.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** The markup around a report's tables. Its security policy lets it run its own script and fetch nothing. */
record Page(String script, String styles) {
    private static final String ASSETS = "META-INF/report/";

    Page {
        // A browser would end the element at the first, and lose its way at the second. Both mean the same escaped.
        script = script.replaceAll("(?i)</(script)", "<\\\\/$1").replace("<!--", "\\x3C!--");
    }

    /** The command and the results service both have the dashboard's jar on their class path. */
    static Page ofTheDashboard() {
        return new Page(asset("report.js"), asset("report.css"));
    }

    private static String asset(String name) {
        try (InputStream in = Thread.currentThread().getContextClassLoader().getResourceAsStream(ASSETS + name)) {
            if (in == null) {
                throw new IllegalStateException(
                        "A report needs spillover-dashboard on the class path, for its " + name);
            }
            // The last line names a source map, which a report does not carry.
            return new String(in.readAllBytes(), UTF_8).replaceFirst("\n/[/*]# sourceMappingURL=.*\\s*$", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String beforeTheTables() {
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src '%s'; \
                style-src '%s'; img-src data: blob:; base-uri 'none'; form-action 'none'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>Spillover report</title>
                <link rel="icon" href="data:,">
                <style>%s</style>
                </head>
                <body>
                <saved-report></saved-report>
                <noscript>This report draws its charts with JavaScript. Open it in a browser that allows scripts.</noscript>
                <script id="results" type="application/gzip">""".formatted(hash(script), hash(styles), styles);
    }

    String afterTheTables() {
        return "</script>\n<script type=\"module\">" + script + "</script>\n</body>\n</html>\n";
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every JDK has SHA-256", e);
        }
    }
}
