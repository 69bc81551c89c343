package org.spillover.cli.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

/**
 * One of the Quarkus services, set up by environment variables just as in a container.
 *
 * @param application the folder of its {@code quarkus-run.jar}
 */
record Service(String name, Jvm jvm, Path application, int port, Map<String, String> environment) implements Part {
    private static final int TIMEOUT_MILLIS = 5000;

    static URI url(int port) {
        return URI.create("http://" + Ports.HOST + ":" + port);
    }

    @Override
    public ProcessBuilder command() {
        ProcessBuilder service =
                jvm.command("-jar", application.resolve("quarkus-run.jar").toString());
        // Quarkus would let the user's own variables win over the two below.
        service.environment().keySet().removeIf(name -> name.matches("QUARKUS_HTTP_(HOST|PORT)"));
        service.environment().putAll(environment);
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
