/** The whole system on one machine: Kafka, PostgreSQL and the services as supervised child processes. */
package org.spillover.cli.local;
