/** The results routes: descriptions, tables and live progress. */
package org.spillover.results.query;
