/**
 * Works out a model's terms for any engine, each no more often than it can change. Start at
 * {@link org.spillover.core.engine.terms.Fields}.
 */
package org.spillover.core.engine.terms;
