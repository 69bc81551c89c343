package org.spillover.core.input.sheet;

import java.util.function.Supplier;
import org.spillover.core.input.Place;
import org.spillover.core.input.rows.RawTable;

/** Gives a cell's {@link Place} when a message needs it, and does not keep the cell's table in memory until then. */
public record CellAddress(String file, int line, int column) implements Supplier<Place> {
    @Override
    public Place get() {
        return RawTable.place(file, line, column);
    }
}
