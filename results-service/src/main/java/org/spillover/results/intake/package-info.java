/** From Kafka into the store: cycle events in, run outcomes out. */
package org.spillover.results.intake;
