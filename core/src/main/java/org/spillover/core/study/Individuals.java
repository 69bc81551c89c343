package org.spillover.core.study;

import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.engine.Block;

/**
 * What {@code individuals} asks for. The people of each main case are cut into blocks, each a run with an ordinary
 * trace. So they are shared out and stored as draws are, and the spread between blocks gives the standard errors.
 *
 * @param people in each scenario, grid point and draw
 * @param interacting whether each block is a whole population of that many people, and not a part of them
 */
public record Individuals(int people, long seed, int blocks, boolean interacting) implements StudyPart {
    public Block block(int draw, int block) {
        long first = first(block);
        return new Block(seed, draw, first, (int) (first(block + 1) - first));
    }

    /** Runs beside the main ones take all the blocks of the first draw at once. */
    public List<Block> of(RunId id) {
        return id.isMain()
                ? List.of(block(id.draw(), id.block()))
                : IntStream.range(0, blocks).mapToObj(block -> block(0, block)).toList();
    }

    /** How many people are in the blocks before this one. */
    public long first(int block) {
        return interacting ? (long) block * people : (long) block * people / blocks;
    }
}
