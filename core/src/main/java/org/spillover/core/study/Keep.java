package org.spillover.core.study;

/** How much of each main run the results service stores. */
public enum Keep {
    /** Every cycle, so that another horizon, discount rate or QALY value is a query. */
    CYCLES,
    /** Only the totals at the study's own report settings. */
    TOTALS
}
