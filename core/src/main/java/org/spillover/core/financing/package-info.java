/** Rules that move costs between payers, and groups of payers. It knows payers and measures only by name. */
package org.spillover.core.financing;
