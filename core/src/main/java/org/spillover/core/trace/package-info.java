/**
 * What a run yields: people and undiscounted amounts, cycle by cycle. It knows no engine.
 */
package org.spillover.core.trace;
