/** The inputs, settings and measures of a study, as tables. */
package org.spillover.core.analysis.assumptions;
