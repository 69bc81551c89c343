/** The best policy within budgets: one out of all, or one for each value of a grid parameter under shared budgets. */
package org.spillover.core.analysis.best;
