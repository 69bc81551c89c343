/** The results service: cycle events come in through {@code intake}, rest in {@code store} and go out by {@code query}. */
package org.spillover.results;
