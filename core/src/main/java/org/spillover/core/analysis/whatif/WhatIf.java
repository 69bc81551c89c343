package org.spillover.core.analysis.whatif;

import java.util.function.UnaryOperator;
import org.spillover.core.model.Report;
import org.spillover.core.study.design.Settings;

/**
 * One other assumption, which holds in every scenario.
 *
 * @param variant which of the extra runs it reads; 0, the base case's, if it sets no input
 * @param report changes the report that it is given
 */
record WhatIf(String name, int variant, Settings set, UnaryOperator<Report> report) {
    static final WhatIf BASE_CASE = new WhatIf("base case", 0, Settings.NONE, UnaryOperator.identity());
}
