package org.spillover.events;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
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
        } else {
            envelope.setResultsDeleted(Wire.Nothing.getDefaultInstance());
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
                yield new RunRequest(study, runs.getFirst(), runs.getCount());
            }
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
