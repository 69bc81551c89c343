/** Distributions as papers print them, and draws from them that depend on a seed, a draw's number and a name alone. */
package org.spillover.core.uncertainty;
