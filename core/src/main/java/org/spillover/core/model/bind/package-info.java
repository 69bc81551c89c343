/**
 * Resolves the names in expressions, checks their types and makes terms of them. Start at
 * {@link org.spillover.core.model.bind.Binder}.
 */
package org.spillover.core.model.bind;
