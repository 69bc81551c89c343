package org.spillover.results.web;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Vert.x serves a jar's files from copies in the temporary folder, which it makes when each is first asked for. They are
 * asked for here, at the start, since the page must still open when the disk is full in order to say so.
 */
@Singleton
final class DashboardFiles {
    private static final Logger LOG = Logger.getLogger(DashboardFiles.class);

    private DashboardFiles() {}

    static void unpack(@Observes StartupEvent event, Vertx vertx) {
        for (String path : List.of("index.html", "favicon.svg", "assets")) {
            vertx.fileSystem()
                    .exists("META-INF/resources/" + path)
                    .onFailure(failure -> LOG.warnf("The dashboard cannot be unpacked yet: %s", failure));
        }
    }
}
