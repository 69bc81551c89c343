package org.spillover.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spillover.events.wire.Wire;

class WireFormatTest {
    private static final UUID STUDY = UUID.fromString("00000000-0000-0000-0000-000000000001");
    private static final String HEAD =
            "0801" + "1224" + "30303030303030302d303030302d303030302d303030302d303030303030303030303031";
    private static final Cycles CYCLES =
            new Cycles(STUDY, 5, 1, 3, 1, 2, new double[] {1, -2}, List.of(new double[] {0.5}));

    /** These bytes are what the first release writes. Every later one must read them. */
    @Test
    void readsAndWritesTheReleasedBytes() {
        assertWire(new RunRequest(STUDY, 300, 7), "1a05" + "08ac021007");
        assertWire(new RunsStored(STUDY, 0, 1), "2a02" + "1001");
        assertWire(new RunsFailed(STUDY, 1, 2, "no"), "320a" + "0a0408011002" + "12026e6f");
        assertWire(new RunsTimed(STUDY, 1, 2, 9), "3a08" + "0a0408011002" + "1009");
        assertWire(new StudyDeleted(STUDY), "4200");
        assertWire(new ResultsDeleted(STUDY), "4a00");
        assertWire(
                CYCLES,
                "222a" + "0a0408051001" + "100318012002" + "2a10000000000000f03f00000000000000c0"
                        + "320a0a08000000000000e03f");
    }

    @Test
    void readsWhatItWritesOfSearchesAndFaults() {
        UUID request = UUID.randomUUID();
        double[] values = {0.1, -0.0, Double.POSITIVE_INFINITY};
        for (Event event : List.of(
                new RunRequest(STUDY, 3, 2, List.of(new RunRequest.Answer(1, values))),
                new TrialRequest(STUDY, request, List.of(new TrialRequest.Trial(7, 2, values))),
                new TrialsDone(
                        STUDY,
                        request,
                        List.of(
                                new TrialsDone.Result(7, values, null),
                                new TrialsDone.Result(8, new double[0], null),
                                new TrialsDone.Result(9, new double[0], "no")),
                        5),
                new StudyFailed(STUDY, "no"),
                new RunsDelayed(STUDY, "full"),
                new EventPart(STUDY, Topics.CYCLE_EVENTS, request, 1, 2, new byte[] {4}))) {
            assertThat(Event.decode(event.encode())).usingRecursiveComparison().isEqualTo(event);
        }
    }

    @Property(tries = 100, seed = "1")
    void keepsEveryBitOfEveryValue(
            @ForAll @IntRange(min = 1, max = 9) int runs,
            @ForAll @IntRange(min = 1, max = 40) int cycles,
            @ForAll long seed) {
        double[] values = new Random(seed)
                .longs(3L * runs * cycles)
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
        Cycles read =
                (Cycles) Event.decode(new Cycles(STUDY, 9_999_990, runs, 0, cycles, 3, values, List.of()).encode());
        assertThat(Arrays.equals(read.values(), values)).isTrue();
        assertThat(Arrays.equals(
                        read.valuesOf(runs - 1), Arrays.copyOfRange(values, values.length - cycles * 3, values.length)))
                .isTrue();
        assertThat(read.solvedOf(0)).isEmpty();
    }

    @Test
    void aFullRecordFitsABrokersDefaultLimit() {
        Cycles full = new Cycles(STUDY, 0, 1, 0, 1, Cycles.MOST_VALUES, new double[Cycles.MOST_VALUES], List.of());
        assertThat(EventPart.records(full))
                .singleElement()
                .satisfies(record -> assertThat(record).hasSizeLessThan(Topics.MOST_RECORD_BYTES));
    }

    @Test
    void passesOverAFieldFromALaterRelease() {
        assertThat(Event.decode(HexFormat.of().parseHex(HEAD + "4200" + "f80107")))
                .isEqualTo(new StudyDeleted(STUDY));
    }

    @Test
    void saysWhyARecordIsUnreadable() throws Exception {
        Wire.Envelope good = Wire.Envelope.parseFrom(CYCLES.encode());
        assertUnreadable(null, "no value");
        assertUnreadable(good.toBuilder().setVersion(2).build().toByteArray(), "version 2");
        assertUnreadable(good.toBuilder().clearEvent().build().toByteArray(), "unknown kind");
        assertUnreadable(good.toBuilder().setStudy("x").build().toByteArray(), "UUID");
        assertUnreadable(
                good.toBuilder()
                        .setCycles(good.getCycles().toBuilder().setWidth(3))
                        .build()
                        .toByteArray(),
                "do not make");
        assertUnreadable(new RunRequest(STUDY, -1, 1).encode(), "not a range");
        assertUnreadable(new RunsStored(STUDY, Long.MAX_VALUE, 2).encode(), "not a range");
    }

    @Property(tries = 2000, seed = "2")
    void aDamagedRecordIsReadOrRefusedAndNothingElse(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = CYCLES.encode();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        byte[] damaged = random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length));
        Throwable thrown = catchThrowable(() -> Event.decode(damaged));
        assertThat(thrown == null || thrown instanceof UnreadableEventException)
                .as("%s", thrown)
                .isTrue();
    }

    private static void assertWire(Event event, String hex) {
        assertThat(HexFormat.of().formatHex(event.encode())).isEqualTo(HEAD + hex);
        assertThat(Event.decode(HexFormat.of().parseHex(HEAD + hex)))
                .usingRecursiveComparison()
                .isEqualTo(event);
    }

    private static void assertUnreadable(byte[] bytes, String why) {
        assertThatThrownBy(() -> Event.decode(bytes))
                .isInstanceOf(UnreadableEventException.class)
                .hasMessageContaining(why);
    }
}
