/** Reads main runs in batches, and turns them into means and intervals. */
package org.spillover.core.analysis.estimate;
