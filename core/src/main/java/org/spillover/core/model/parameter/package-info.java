/** The numbers that a study can set: their ranges, their keys, and the distributions written for them. */
package org.spillover.core.model.parameter;
