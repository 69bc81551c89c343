package org.spillover.core.analysis.best;

import java.util.List;
import java.util.OptionalInt;
import org.spillover.core.model.Better;
import org.spillover.core.study.StudyPart;

/**
 * A study's {@code best}.
 *
 * @param objective the name of the measure whose change is to be made as good as it can be
 * @param forEach the grid's axis whose values share the budgets, if any
 */
record Best(String objective, Better better, List<Budget> budgets, OptionalInt forEach) implements StudyPart {}
