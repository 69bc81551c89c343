/** Bayesian calibration: sampling a posterior by sequential Monte Carlo, and what the sample shows. */
package org.spillover.core.analysis.calibration.posterior;
