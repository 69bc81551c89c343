/** Fitting inputs to outside figures. */
package org.spillover.core.analysis.calibration;
