/** Rewrites a model's file in plain states, steps and measures, so that the readers meet only those. */
package org.spillover.core.model.read.rewrite;
