/** One-way sensitivity analysis. */
package org.spillover.core.analysis.tornado;
