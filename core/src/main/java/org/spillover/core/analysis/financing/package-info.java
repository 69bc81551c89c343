/** What each financing rule moves, and the chance that a payer's yearly cost passes a budget. */
package org.spillover.core.analysis.financing;
