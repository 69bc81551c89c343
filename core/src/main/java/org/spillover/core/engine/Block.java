package org.spillover.core.engine;

/**
 * Some consecutively numbered people, who stand for a model's whole population.
 *
 * @param seed with {@code draw} and a person's number, it gives all the random numbers that the person meets
 * @param first the number of the first, from 0
 */
public record Block(long seed, int draw, long first, int people) {}
