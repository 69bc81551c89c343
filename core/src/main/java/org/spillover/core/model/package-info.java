/**
 * A checked model, as its file states it: states, flows with their hazards, measures and a timeline. It knows no engine.
 * Start at {@link org.spillover.core.model.Model}.
 */
package org.spillover.core.model;
