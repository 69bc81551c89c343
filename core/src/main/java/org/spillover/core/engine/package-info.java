/**
 * What every engine offers: see {@link org.spillover.core.engine.Simulator}.
 */
package org.spillover.core.engine;
