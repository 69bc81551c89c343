package org.spillover.core.uncertainty;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A random stream for each seed, draw and name. No stream waits on another, so any worker can make any draw, and a new
 * parameter moves no other. Stored studies depend on these very numbers: change nothing here.
 */
final class Streams {
    private static final long FNV_START = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;
    private static final long GOLDEN_STEP = 0x9e3779b97f4a7c15L;

    private Streams() {}

    static long keyOf(String name) {
        long hash = FNV_START;
        for (byte letter : name.getBytes(UTF_8)) {
            hash = (hash ^ Byte.toUnsignedInt(letter)) * FNV_PRIME;
        }
        return scramble(hash);
    }

    static long keyOf(long seed, int draw) {
        return scramble(scramble(seed) + draw);
    }

    static UniformRandomProvider of(long drawKey, long nameKey) {
        return new SplitMix64(scramble(drawKey ^ nameKey));
    }

    /** The first number of {@link SplitMix64} with this seed. */
    private static long scramble(long seed) {
        long bits = seed + GOLDEN_STEP;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** One name's stream in one draw after another, so that a sampler is set up once for them all. */
    static final class OfName implements UniformRandomProvider {
        private final long nameKey;
        private long state;

        OfName(long nameKey) {
            this.nameKey = nameKey;
        }

        void begin(long drawKey) {
            state = scramble(drawKey ^ nameKey);
        }

        @Override
        public long nextLong() {
            long next = scramble(state);
            state += GOLDEN_STEP;
            return next;
        }
    }
}
