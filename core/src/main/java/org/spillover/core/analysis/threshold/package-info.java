/** Threshold analysis. */
package org.spillover.core.analysis.threshold;
