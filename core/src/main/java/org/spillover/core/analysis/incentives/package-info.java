/** Where payers settle when each chooses its own levers, and how far that is from what is best for society. */
package org.spillover.core.analysis.incentives;
