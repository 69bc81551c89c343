/** Stored runs, in and out. Every write is idempotent, and safe beside another replica's. */
package org.spillover.results.runs;
