package org.spillover.worker;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.spillover.core.input.BadInputException;
import org.spillover.events.Event;
import org.spillover.events.RunsDelayed;
import org.spillover.events.StudyFailed;
import org.spillover.events.UnreadableEventException;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;
import org.spillover.support.problems.PermanentFault;
import org.spillover.support.studies.ScenarioClient;
import org.spillover.support.studies.StudyCache;

/** Answers a request: every run of it ends as cycle events or as a failure, or else its study fails. Thread-safe. */
@Singleton
class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final int MOST_DEATHS = 2;
    private static final Duration LONGEST_SILENT_SEND = Duration.ofMinutes(3);
    private static final String MORE_MEMORY =
            " Give workers more memory, or report fewer measures or levels of `report.by`.";

    private final StudyCache studies;
    private final Runners runners = new Runners(Runtime.getRuntime().maxMemory());
    private final Computation computation;
    private final Publisher publisher;
    private final Cancellations cancellations;

    Worker(ScenarioClient scenarios, Computation computation, Publisher publisher, Cancellations cancellations) {
        this.studies = new StudyCache(scenarios);
        this.computation = computation;
        this.publisher = publisher;
        this.cancellations = cancellations;
    }

    /**
     * @param deaths the workers that have died with this request in hand
     * @throws UnreadableEventException if the study has no such runs
     */
    void answer(Event request, int deaths) {
        if (deaths >= MOST_DEATHS) {
            fail(
                    request,
                    "A request of this study killed its worker twice, most likely for want of memory." + MORE_MEMORY);
            return;
        }
        try {
            // After a death it runs alone, so that a second is not its neighbour's doing.
            if (!fits(request, deaths > 0) && !fits(request, true)) {
                checkProducer(request);
                fail(request, "A worker ran out of memory." + MORE_MEMORY);
            }
        } catch (UnreadableEventException e) {
            throw e;
        } catch (BadInputException | PermanentFault | KafkaException e) {
            fail(request, "A worker cannot run the study. " + Outages.describe(e));
        } catch (RuntimeException | StackOverflowError e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            // Left to be sent again, such a request would fail for ever.
            LOG.error("A request failed unexpectedly", e);
            fail(request, "A worker met a fault in Spillover itself; its log has more. " + e);
        }
    }

    /** Answers the request, unless the heap runs out on the way. */
    private boolean fits(Event request, boolean alone) {
        try {
            Outages.waitOut("fetch the study", () -> studies.find(request.study()))
                    .ifPresent(
                            study -> runners.lend(study, alone, runner -> computation.answer(request, study, runner)));
            return true;
        } catch (OutOfMemoryError e) {
            LOG.warn("A request ran out of memory");
            return false;
        }
    }

    /** The error may have struck Kafka's sending thread too. Without it this worker would hold its partitions for ever. */
    private void checkProducer(Event request) {
        boolean answered = Outages.await(publisher
                .send(new RunsDelayed(request.study(), "A worker ran out of memory."))
                .handle((stored, failure) -> true)
                .completeOnTimeout(false, LONGEST_SILENT_SEND.toSeconds(), TimeUnit.SECONDS));
        if (!answered) {
            LOG.fatal("Stopping: nothing can be sent since the worker ran out of memory");
            Runtime.getRuntime().halt(3);
        }
    }

    private void fail(Event request, String reason) {
        LOG.warn(reason);
        Outbox outbox = new Outbox(publisher);
        outbox.send(new StudyFailed(request.study(), Computation.shortened(reason)));
        outbox.awaitDelivery();
        cancellations.doubt(request.study());
    }
}
