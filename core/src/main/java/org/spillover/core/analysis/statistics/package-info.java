/** Means, intervals and rounding, over draws. */
package org.spillover.core.analysis.statistics;
