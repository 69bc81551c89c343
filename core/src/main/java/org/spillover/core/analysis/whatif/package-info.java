/** Scenario analyses: the whole comparison again, under other inputs or another report. */
package org.spillover.core.analysis.whatif;
