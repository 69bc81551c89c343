/** Analyses of results that were made elsewhere. */
package org.spillover.core.analysis.sample;
