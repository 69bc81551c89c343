/**
 * Turns a study's runs into the tables that people decide by. Each {@link org.spillover.core.analysis.Analysis} has a
 * folder of its own; {@code query}, {@code estimate} and {@code statistics} hold what they share.
 */
package org.spillover.core.analysis;
