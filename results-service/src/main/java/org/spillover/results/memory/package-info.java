/** Keeps the work in hand within the heap, whatever the studies' sizes and however many callers come at once. */
package org.spillover.results.memory;
