/** Each study's place in the queue, and the window of requests in flight. The database holds all of it. */
package org.spillover.scenario.queue;
