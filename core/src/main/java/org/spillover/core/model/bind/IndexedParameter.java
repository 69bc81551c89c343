package org.spillover.core.model.bind;

import java.util.List;
import org.spillover.core.model.parameter.EntryIndex;
import org.spillover.core.model.parameter.Key;
import org.spillover.core.model.parameter.Parameter;

/** A parameter with the means to look up its entries. */
public record IndexedParameter(Parameter parameter, List<Key> keys, EntryIndex index) {}
