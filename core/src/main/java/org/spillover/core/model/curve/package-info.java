/** Survival curves, as cumulative hazards made of terms. Either engine can therefore use any of them. */
package org.spillover.core.model.curve;
