package org.spillover.cli.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One of the Quarkus services, set up by environment variables just as in a container.
 *
 * @param application the folder of its {@code quarkus-run.jar}
 */
record Service(String name, Jvm jvm, Path application, int port, Map<String, String> environment) implements Part {
    private static final int TIMEOUT_MILLIS = 5000;

    /** Set in the user's shell for other work, these would win over ours, and could name another broker or database. */
    private static final Pattern FOREIGN_SETTING = Pattern.compile("(?i)(KAFKA_|MP_|QUARKUS_(?!LOG_)).*");

    static URI url(int port) {
        return URI.create("http://" + Ports.HOST + ":" + port);
    }

    @Override
    public ProcessBuilder command() {
        ProcessBuilder service =
                jvm.command("-jar", application.resolve("quarkus-run.jar").toString());
        service.environment().keySet().removeIf(FOREIGN_SETTING.asMatchPredicate());
        service.environment().putAll(environment);
        // A whole disk can spare more than a container's temporary folder.
        service.environment().putIfAbsent("SPILLOVER_SPOOL_BYTES", "4000000000");
        service.environment().put("SPILLOVER_HOST", Ports.HOST);
        service.environment().put("SPILLOVER_PORT", Integer.toString(port));
        return service;
    }

    @Override
    public boolean isReady(long pid) {
        try {
            var health = (HttpURLConnection)
                    url(port).resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            health.setConnectTimeout(TIMEOUT_MILLIS);
            health.setReadTimeout(TIMEOUT_MILLIS);
            try {
                return health.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                health.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
