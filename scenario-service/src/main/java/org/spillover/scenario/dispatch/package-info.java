/** The queue's side of Kafka: run requests out, outcomes in. */
package org.spillover.scenario.dispatch;
