/**
 * Reads and checks a model's YAML and tables. Start at {@link org.spillover.core.model.read.ModelReader}.
 */
package org.spillover.core.model.read;
