package org.spillover.results.intake;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;
import org.spillover.events.ResultsDeleted;
import org.spillover.results.studies.Eraser;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;

/**
 * Deletes studies beside the flow of cycles, which a large one would hold up. A deletion that is cut short needs no
 * record here: the scenario service asks again until it hears that the results are gone.
 */
@Singleton
final class Deletions {
    private static final Logger LOG = Logger.getLogger(Deletions.class);

    private final Eraser eraser;
    private final Publisher publisher;
    private final Set<UUID> underWay = ConcurrentHashMap.newKeySet();
    private final ExecutorService background = Executors.newSingleThreadExecutor(task -> new Thread(task, "eraser"));

    Deletions(Eraser eraser, Publisher publisher) {
        this.eraser = eraser;
        this.publisher = publisher;
    }

    void begin(UUID study) {
        try {
            Outages.waitOut("withdraw study " + study, () -> {
                eraser.withdraw(study);
                return study;
            });
        } catch (PersistenceException e) {
            LOG.errorf(e, "Study %s cannot be withdrawn", study);
            return;
        }
        if (underWay.add(study)) {
            background.execute(() -> finish(study));
        }
    }

    private void finish(UUID study) {
        try {
            eraser.eraseRuns(study);
            publisher.send(new ResultsDeleted(study)).join();
            LOG.infof("Deleted the results of study %s", study);
        } catch (RuntimeException e) {
            LOG.warnf("Deleting the results of study %s was cut short: %s", study, e.getMessage());
        } finally {
            underWay.remove(study);
        }
    }

    @PreDestroy
    void stop() {
        background.shutdownNow();
    }
}
