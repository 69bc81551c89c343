/** The value of information. */
package org.spillover.core.analysis.information;
