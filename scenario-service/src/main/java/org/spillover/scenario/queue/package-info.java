/** What people do with the queue: submit, list, cancel, resume and delete. */
package org.spillover.scenario.queue;
