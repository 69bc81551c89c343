package org.spillover.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.BadInputException;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsTimed;
import org.spillover.events.UnreadableEventException;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;
import org.spillover.support.studies.ScenarioClient;
import org.spillover.support.studies.StudyCache;

/** Answers a request: every run of it ends as cycle events, or as a failure with its reason. Thread-safe. */
@Singleton
class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int LONGEST_REASON = 2_000;

    private final StudyCache studies;
    private final Runners runners = new Runners();
    private final Timings timings = new Timings(System::nanoTime);
    private final Publisher publisher;
    private final Counter computed;
    private final Counter failed;
    private final Timer computing;

    Worker(ScenarioClient scenarios, Publisher publisher, MeterRegistry metrics) {
        this.studies = new StudyCache(scenarios);
        this.publisher = publisher;
        computed = metrics.counter("spillover.worker.runs", "outcome", "computed");
        failed = metrics.counter("spillover.worker.runs", "outcome", "failed");
        computing = Timer.builder("spillover.worker.request")
                .description("Processor time spent on a run request")
                .register(metrics);
    }

    /** @throws UnreadableEventException if the study has no such runs */
    void answer(RunRequest request) {
        Outbox outbox = new Outbox(publisher);
        List<RunsFailed> failures = attempt(request, outbox);
        failures.stream().findFirst().map(RunsFailed::reason).ifPresent(LOG::warn);
        for (RunsFailed failure : failures) {
            failed.increment(failure.runs());
            outbox.send(failure);
        }
        outbox.awaitDelivery();
    }

    private List<RunsFailed> attempt(RunRequest request, Outbox outbox) {
        try {
            return Outages.waitOut("fetch the study", () -> studies.find(request.study()))
                    .map(study -> compute(study, request, outbox))
                    .orElse(List.of());
        } catch (UnreadableEventException e) {
            throw e;
        } catch (BadInputException e) {
            return failAll(request, "A worker cannot run the study. " + e.getMessage());
        } catch (OutOfMemoryError e) {
            return failAll(request, "A worker ran out of memory. Give workers a larger heap, or fewer threads.");
        } catch (RuntimeException | StackOverflowError e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            // Left to be sent again, such a request would fail for ever.
            LOG.error("A request failed unexpectedly", e);
            return failAll(request, "A worker met a fault in Spillover itself; its log has more. " + e);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost timing only leaves the next request its present size.
    private List<RunsFailed> compute(Study study, RunRequest request, Outbox outbox) {
        if (request.firstRun() + request.runs() > study.runs()) {
            throw new UnreadableEventException("The study has only " + study.runs() + " runs");
        }
        Packer packer = new Packer(request.study(), study.layout(), request.firstRun(), System::nanoTime, outbox::send);
        List<RunsFailed> failures = new ArrayList<>();
        runners.lend(study, runner -> {
            long start = THREADS.getCurrentThreadCpuTime();
            try {
                runner.run(request.firstRun(), request.runs(), packer);
            } catch (RunFailedException e) {
                failures.addAll(oneByOne(runner, request, packer));
            }
            packer.flush();
            // By the clock, a busy machine would get smaller requests, whose overhead would make it busier still.
            long took = THREADS.getCurrentThreadCpuTime() - start;
            computing.record(took, TimeUnit.NANOSECONDS);
            RunsTimed timing = new RunsTimed(request.study(), request.firstRun(), request.runs(), took);
            if (timings.isNews(timing)) {
                publisher.send(timing);
            }
        });
        outbox.awaitDelivery();
        computed.increment(
                request.runs() - failures.stream().mapToInt(RunsFailed::runs).sum());
        return failures;
    }

    /** A failing run takes its batch with it, so the rest of the request is run singly. Neighbours fail as one range. */
    private static List<RunsFailed> oneByOne(StudyRunner runner, RunRequest request, Packer packer) {
        List<RunsFailed> failures = new ArrayList<>();
        for (long run = packer.nextRun(); run < request.firstRun() + request.runs(); run++) {
            try {
                runner.run(run, 1, packer);
            } catch (RunFailedException e) {
                RunsFailed last = failures.isEmpty() ? null : failures.get(failures.size() - 1);
                if (last != null && last.firstRun() + last.runs() == run) {
                    failures.set(
                            failures.size() - 1,
                            new RunsFailed(last.study(), last.firstRun(), last.runs() + 1, last.reason()));
                } else {
                    failures.add(new RunsFailed(request.study(), run, 1, shortened(String.valueOf(e.getMessage()))));
                }
            }
        }
        return failures;
    }

    private static List<RunsFailed> failAll(RunRequest request, String reason) {
        return List.of(new RunsFailed(request.study(), request.firstRun(), request.runs(), shortened(reason)));
    }

    private static String shortened(String reason) {
        return reason.length() <= LONGEST_REASON ? reason : reason.substring(0, LONGEST_REASON) + "...";
    }
}
