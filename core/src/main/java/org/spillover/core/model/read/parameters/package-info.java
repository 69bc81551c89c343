/** Reads a model's parameters: their values, inline or from tables, and the keys by which those are looked up. */
package org.spillover.core.model.read.parameters;
