package org.spillover.events;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.spillover.events.wire.Wire;

/** Events to and from the messages of {@code spillover_events.proto}, which no other class sees. */
final class WireFormat {
    static final int VERSION = 1;

    private WireFormat() {}

    static byte[] encode(Event event) {
        Wire.Envelope.Builder envelope = Wire.Envelope.newBuilder()
                .setVersion(VERSION)
                .setStudy(event.study().toString());
        if (event instanceof Cycles cycles) {
            envelope.setCycles(encode(cycles));
        } else if (event instanceof RunRequest request) {
            envelope.setRunRequest(range(request.firstRun(), request.runs()));
            request.answers()
                    .forEach(answer -> envelope.addAnswers(
                            Wire.Answer.newBuilder().setSearch(answer.search()).setValues(pack(answer.values()))));
        } else if (event instanceof TrialRequest request) {
            envelope.setTrialRequest(encode(request));
        } else if (event instanceof TrialsDone done) {
            envelope.setTrialsDone(encode(done));
        } else if (event instanceof StudyFailed failed) {
            envelope.setStudyFailed(Wire.Reason.newBuilder().setText(failed.reason()));
        } else if (event instanceof RunsDelayed delayed) {
            envelope.setRunsDelayed(Wire.Reason.newBuilder().setText(delayed.reason()));
        } else if (event instanceof EventPart part) {
            envelope.setPart(encode(part));
        } else if (event instanceof RunsStored stored) {
            envelope.setRunsStored(range(stored.firstRun(), stored.runs()));
        } else if (event instanceof RunsFailed failed) {
            envelope.setRunsFailed(Wire.RunsFailed.newBuilder()
                    .setRuns(range(failed.firstRun(), failed.runs()))
                    .setReason(failed.reason()));
        } else if (event instanceof RunsTimed timed) {
            envelope.setRunsTimed(Wire.RunsTimed.newBuilder()
                    .setRuns(range(timed.firstRun(), timed.runs()))
                    .setNanoseconds(timed.nanoseconds()));
        } else if (event instanceof StudyDeleted) {
            envelope.setStudyDeleted(Wire.Nothing.getDefaultInstance());
        } else if (event instanceof ResultsDeleted) {
            envelope.setResultsDeleted(Wire.Nothing.getDefaultInstance());
        } else {
            throw new IllegalArgumentException("No message stands for " + event.getClass());
        }
        return envelope.build().toByteArray();
    }

    static Event decode(byte @Nullable [] bytes) {
        if (bytes == null) {
            throw new UnreadableEventException("The record has no value");
        }
        try {
            // Aliasing spares a copy of the values; they are unpacked before this method returns.
            CodedInputStream input = UnsafeByteOperations.unsafeWrap(bytes).newCodedInput();
            input.enableAliasing(true);
            return decode(Wire.Envelope.parseFrom(input));
        } catch (IOException | IllegalArgumentException e) {
            throw new UnreadableEventException("The record is not an event: " + e.getMessage(), e);
        }
    }

    private static Event decode(Wire.Envelope envelope) {
        if (envelope.getVersion() != VERSION) {
            throw new UnreadableEventException(
                    "The record has version " + envelope.getVersion() + "; this release reads " + VERSION);
        }
        UUID study = UUID.fromString(envelope.getStudy());
        return switch (envelope.getEventCase()) {
            case CYCLES -> decode(study, envelope.getCycles());
            case RUN_REQUEST -> {
                Wire.RunRange runs = checked(envelope.getRunRequest());
                yield new RunRequest(
                        study,
                        runs.getFirst(),
                        runs.getCount(),
                        envelope.getAnswersList().stream()
                                .map(answer -> new RunRequest.Answer(answer.getSearch(), unpack(answer.getValues())))
                                .toList());
            }
            case TRIAL_REQUEST -> decode(study, envelope.getTrialRequest());
            case TRIALS_DONE -> decode(study, envelope.getTrialsDone());
            case STUDY_FAILED ->
                new StudyFailed(study, envelope.getStudyFailed().getText());
            case RUNS_DELAYED ->
                new RunsDelayed(study, envelope.getRunsDelayed().getText());
            case PART -> decode(study, envelope.getPart());
            case RUNS_STORED -> {
                Wire.RunRange runs = checked(envelope.getRunsStored());
                yield new RunsStored(study, runs.getFirst(), runs.getCount());
            }
            case RUNS_FAILED -> {
                Wire.RunRange runs = checked(envelope.getRunsFailed().getRuns());
                yield new RunsFailed(
                        study,
                        runs.getFirst(),
                        runs.getCount(),
                        envelope.getRunsFailed().getReason());
            }
            case RUNS_TIMED -> {
                Wire.RunRange runs = checked(envelope.getRunsTimed().getRuns());
                yield new RunsTimed(
                        study,
                        runs.getFirst(),
                        runs.getCount(),
                        envelope.getRunsTimed().getNanoseconds());
            }
            case STUDY_DELETED -> new StudyDeleted(study);
            case RESULTS_DELETED -> new ResultsDeleted(study);
            case EVENT_NOT_SET -> throw new UnreadableEventException("The record holds an unknown kind of event");
        };
    }

    private static Wire.Cycles.Builder encode(Cycles cycles) {
        Wire.Cycles.Builder message = Wire.Cycles.newBuilder()
                .setRuns(range(cycles.firstRun(), cycles.runs()))
                .setFirstCycle(cycles.firstCycle())
                .setCycles(cycles.cycles())
                .setWidth(cycles.width())
                .setValues(pack(cycles.values()));
        for (double[] solved : cycles.solved()) {
            message.addSolved(Wire.Solved.newBuilder()
                    .addAllValues(Arrays.stream(solved).boxed().toList()));
        }
        return message;
    }

    private static Cycles decode(UUID study, Wire.Cycles message) {
        Wire.RunRange runs = checked(message.getRuns());
        return new Cycles(
                study,
                runs.getFirst(),
                runs.getCount(),
                message.getFirstCycle(),
                message.getCycles(),
                message.getWidth(),
                unpack(message.getValues()),
                message.getSolvedList().stream()
                        .map(solved -> solved.getValuesList().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .toList());
    }

    private static Wire.TrialRequest.Builder encode(TrialRequest request) {
        Wire.TrialRequest.Builder message =
                Wire.TrialRequest.newBuilder().setId(request.id().toString());
        request.trials()
                .forEach(trial -> message.addTrials(Wire.Trial.newBuilder()
                        .setNumber(trial.number())
                        .setSearch(trial.search())
                        .setValues(pack(trial.values()))));
        return message;
    }

    private static TrialRequest decode(UUID study, Wire.TrialRequest message) {
        return new TrialRequest(
                study,
                UUID.fromString(message.getId()),
                message.getTrialsList().stream()
                        .map(trial ->
                                new TrialRequest.Trial(trial.getNumber(), trial.getSearch(), unpack(trial.getValues())))
                        .toList());
    }

    private static Wire.TrialsDone.Builder encode(TrialsDone done) {
        Wire.TrialsDone.Builder message = Wire.TrialsDone.newBuilder()
                .setRequest(done.request().toString())
                .setNanoseconds(done.nanoseconds());
        for (TrialsDone.Result result : done.results()) {
            Wire.TrialResult.Builder entry = message.addResultsBuilder().setTrial(result.trial());
            if (result.failure() == null) {
                entry.setValues(pack(result.values()));
            } else {
                entry.setFailure(result.failure());
            }
        }
        return message;
    }

    private static TrialsDone decode(UUID study, Wire.TrialsDone message) {
        List<TrialsDone.Result> results = message.getResultsList().stream()
                .map(result -> new TrialsDone.Result(
                        result.getTrial(),
                        unpack(result.getValues()),
                        result.hasFailure() ? result.getFailure() : null))
                .toList();
        return new TrialsDone(study, UUID.fromString(message.getRequest()), results, message.getNanoseconds());
    }

    private static Wire.Part.Builder encode(EventPart part) {
        return Wire.Part.newBuilder()
                .setTopic(part.topic())
                .setWhole(part.whole().toString())
                .setIndex(part.index())
                .setParts(part.parts())
                .setBytes(UnsafeByteOperations.unsafeWrap(part.bytes()));
    }

    private static EventPart decode(UUID study, Wire.Part part) {
        return new EventPart(
                study,
                part.getTopic(),
                UUID.fromString(part.getWhole()),
                part.getIndex(),
                part.getParts(),
                part.getBytes().toByteArray());
    }

    private static Wire.RunRange.Builder range(long first, int count) {
        return Wire.RunRange.newBuilder().setFirst(first).setCount(count);
    }

    private static Wire.RunRange checked(Wire.RunRange runs) {
        if (runs.getFirst() < 0 || runs.getCount() < 1 || runs.getFirst() > Long.MAX_VALUE - runs.getCount()) {
            throw new UnreadableEventException(
                    runs.getCount() + " runs from " + runs.getFirst() + " are not a range of runs");
        }
        return runs;
    }

    private static ByteString pack(double[] values) {
        byte[] bytes = new byte[values.length * Double.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
        return UnsafeByteOperations.unsafeWrap(bytes);
    }

    private static double[] unpack(ByteString bytes) {
        if (bytes.size() % Double.BYTES != 0) {
            throw new UnreadableEventException(bytes.size() + " bytes are not a whole number of values");
        }
        double[] values = new double[bytes.size() / Double.BYTES];
        bytes.asReadOnlyByteBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        return values;
    }
}
