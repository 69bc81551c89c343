/**
 * Searches for inputs, made in rounds of independent trials. Whoever drives one needs only {@link
 * org.spillover.core.search.Search} and {@link org.spillover.core.search.Round}.
 */
package org.spillover.core.search;
