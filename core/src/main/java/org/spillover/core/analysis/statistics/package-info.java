/** Means and intervals, over draws. */
package org.spillover.core.analysis.statistics;
