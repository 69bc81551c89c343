/** The services' way to Kafka: sending, receiving, dead letters and outages. */
package org.spillover.support.channels;
