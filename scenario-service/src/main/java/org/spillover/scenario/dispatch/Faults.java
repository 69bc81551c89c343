package org.spillover.scenario.dispatch;

import java.util.HashSet;
import java.util.Set;
import org.jboss.logging.Logger;
import org.spillover.scenario.queue.Hindrance;
import org.spillover.support.channels.Outages;

/** Logs each new fault of the dispatcher once, however often it repeats, and shows the latest in studies' statuses. */
final class Faults {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int MOST_KINDS = 100;

    private final Set<String> logged = new HashSet<>();
    private final Hindrance hindrance;

    Faults(Hindrance hindrance) {
        this.hindrance = hindrance;
    }

    synchronized void met(Throwable fault) {
        String reason = Outages.describe(fault);
        hindrance.set(reason);
        if (logged.size() == MOST_KINDS) {
            logged.clear();
        }
        if (!logged.add(Outages.kindOf(fault))) {
            return;
        }
        if (Outages.isOutage(fault)) {
            LOG.warnf("Studies wait. %s", reason);
        } else {
            LOG.error("Dispatching failed, and is tried again", fault);
        }
    }

    synchronized void over() {
        if (!logged.isEmpty()) {
            LOG.info("Dispatching again");
        }
        logged.clear();
        hindrance.clear();
    }
}
