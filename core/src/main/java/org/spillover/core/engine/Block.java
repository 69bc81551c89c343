package org.spillover.core.engine;

/**
 * Some consecutively numbered people, who stand for a model's whole population.
 *
 * @param seed with {@code draw} and a person's number, it gives all the random numbers that the person meets
 * @param first the number of the first, from 0
 */
public record Block(long seed, int draw, long first, int people) {
    /** Up to {@code most} of its people, after the first {@code skipped}. */
    public Block part(int skipped, int most) {
        return new Block(seed, draw, first + skipped, Math.min(most, people - skipped));
    }
}
