package org.spillover.worker;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.jboss.logging.Logger;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.events.Event;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsFailed;
import org.spillover.events.RunsTimed;
import org.spillover.events.TrialRequest;
import org.spillover.events.TrialsDone;
import org.spillover.events.UnreadableEventException;
import org.spillover.support.channels.Publisher;

/** Makes what a request asks for, and sends it. Thread-safe. */
@Singleton
class Computation {
    private static final Logger LOG = Logger.getLogger(Computation.class);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int LONGEST_REASON = 2_000;

    /** How long a request's trials may go on. A longer one pauses there, and its next round carries on. */
    private static final Duration SLICE = Duration.ofMillis(250);

    private final Timings timings = new Timings(System::nanoTime);
    private final Publisher publisher;
    private final Counter computed;
    private final Counter failed;
    private final Counter attempted;
    private final Timer computing;

    Computation(Publisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        computed = metrics.counter("spillover.worker.runs", "outcome", "computed");
        failed = metrics.counter("spillover.worker.runs", "outcome", "failed");
        attempted = metrics.counter("spillover.worker.trials");
        computing = Timer.builder("spillover.worker.request")
                .description("Processor time spent on a run request")
                .register(metrics);
    }

    /** Returns once Kafka has the whole answer. */
    void answer(Event request, Study study, StudyRunner runner) {
        Outbox outbox = new Outbox(publisher);
        if (request instanceof TrialRequest trials) {
            outbox.send(attempt(trials, study, runner));
        } else {
            makeRuns((RunRequest) request, study, runner, outbox);
        }
        outbox.awaitDelivery();
    }

    static String shortened(String reason) {
        return reason.length() <= LONGEST_REASON ? reason : reason.substring(0, LONGEST_REASON) + "...";
    }

    private TrialsDone attempt(TrialRequest request, Study study, StudyRunner runner) {
        long start = THREADS.getCurrentThreadCpuTime();
        long deadline = System.nanoTime() + SLICE.toNanos();
        List<TrialsDone.Result> results = new ArrayList<>();
        for (TrialRequest.Trial trial : request.trials()) {
            if (trial.search() < 0 || trial.search() >= study.searches()) {
                throw new UnreadableEventException("The study has only " + study.searches() + " searches");
            }
            try {
                double[] values =
                        runner.attempt(trial.search(), trial.values(), () -> System.nanoTime() - deadline >= 0);
                results.add(new TrialsDone.Result(trial.number(), values, null));
            } catch (RunFailedException e) {
                results.add(new TrialsDone.Result(
                        trial.number(), new double[0], shortened(String.valueOf(e.getMessage()))));
            }
        }
        attempted.increment(results.size());
        return new TrialsDone(request.study(), request.id(), results, since(start));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost timing only leaves the next request its present size.
    private void makeRuns(RunRequest request, Study study, StudyRunner runner, Outbox outbox) {
        if (request.firstRun() + request.runs() > study.runs()) {
            throw new UnreadableEventException("The study has only " + study.runs() + " runs");
        }
        Packer packer = new Packer(request.study(), study.layout(), request.firstRun(), System::nanoTime, outbox::send);
        long start = THREADS.getCurrentThreadCpuTime();
        List<RunsFailed> failures = List.of();
        try {
            run(runner, request, request.firstRun(), request.runs(), packer);
        } catch (RunFailedException e) {
            failures = oneByOne(runner, request, packer);
        }
        packer.flush();
        RunsTimed timing = new RunsTimed(request.study(), request.firstRun(), request.runs(), since(start));
        if (timings.isNews(timing)) {
            publisher.send(timing);
        }
        failures.stream().findFirst().map(RunsFailed::reason).ifPresent(LOG::warn);
        failures.forEach(outbox::send);
        int failedRuns = failures.stream().mapToInt(RunsFailed::runs).sum();
        failed.increment(failedRuns);
        computed.increment(request.runs() - failedRuns);
    }

    /** Of processor time. By the clock, a busy machine would get smaller requests, whose overhead would make it busier. */
    private long since(long start) {
        long took = THREADS.getCurrentThreadCpuTime() - start;
        computing.record(took, TimeUnit.NANOSECONDS);
        return took;
    }

    /** Release 0.1 sent no answers, and then the runner makes each whole search itself. */
    private static void run(StudyRunner runner, RunRequest request, long first, int count, Packer packer) {
        if (request.answers().isEmpty()) {
            runner.run(first, count, packer);
            return;
        }
        Map<Long, double[]> answers =
                request.answers().stream().collect(toMap(RunRequest.Answer::search, RunRequest.Answer::values));
        runner.run(
                LongStream.range(first, first + count).toArray(),
                search -> requireNonNull(answers.get(search), "The request lacks the answer of a search"),
                packer);
    }

    /** A failing run takes its batch with it, so the rest of the request is run singly. Neighbours fail as one range. */
    private static List<RunsFailed> oneByOne(StudyRunner runner, RunRequest request, Packer packer) {
        List<RunsFailed> failures = new ArrayList<>();
        for (long run = packer.nextRun(); run < request.firstRun() + request.runs(); run++) {
            try {
                run(runner, request, run, 1, packer);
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
}
