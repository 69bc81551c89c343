/** Totals by payer, and their course over time. */
package org.spillover.core.analysis.totals;
