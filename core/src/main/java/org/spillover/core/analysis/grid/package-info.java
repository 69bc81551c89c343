/** Heat maps and rankings. */
package org.spillover.core.analysis.grid;
