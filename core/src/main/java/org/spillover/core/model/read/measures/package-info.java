/** Reads a model's measures: what is counted, when, and at whose expense. */
package org.spillover.core.model.read.measures;
