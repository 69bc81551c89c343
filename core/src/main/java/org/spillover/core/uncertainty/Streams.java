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

    private static long scramble(long bits) {
        return new SplitMix64(bits).nextLong();
    }
}
