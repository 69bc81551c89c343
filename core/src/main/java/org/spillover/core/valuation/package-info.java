/** Turns a trace into discounted totals by payer. It knows no study. Start at {@link org.spillover.core.valuation.Valuation}. */
package org.spillover.core.valuation;
