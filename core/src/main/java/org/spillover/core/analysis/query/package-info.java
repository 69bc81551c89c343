/** What is asked of a study: the valuation, the filters, and the columns and rows that answer it. */
package org.spillover.core.analysis.query;
