/** Drives a study's thresholds and calibrations round by round, and numbers their trials for the window to deal out. */
package org.spillover.scenario.searches;
