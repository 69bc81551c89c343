/** What every way of calibrating shares: the targets, how far a figure is from each, and the values found. */
package org.spillover.core.analysis.calibration.fit;
