package org.spillover.results.query;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * The threads that work answers out. A table over many runs may take a sixteenth of the heap, and holds its thread
 * for as long as its client reads. So few of those run at once, and they never keep a small answer waiting.
 */
@Singleton
public final class Lanes {
    private final WorkerExecutor small;
    private final WorkerExecutor large;

    Lanes(Vertx vertx) {
        small = vertx.createSharedWorkerExecutor("small-answer", 12, 1, TimeUnit.DAYS);
        large = vertx.createSharedWorkerExecutor("large-answer", 6, 1, TimeUnit.DAYS);
    }

    public void small(RoutingContext request, Runnable answer) {
        run(small, request, answer);
    }

    void large(RoutingContext request, Runnable answer) {
        run(large, request, answer);
    }

    private static void run(WorkerExecutor lane, RoutingContext request, Runnable answer) {
        lane.executeBlocking(Executors.callable(answer), false).onFailure(request::fail);
    }
}
