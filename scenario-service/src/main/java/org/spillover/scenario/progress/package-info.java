/** How far a study has come, in one row whatever its size. */
package org.spillover.scenario.progress;
