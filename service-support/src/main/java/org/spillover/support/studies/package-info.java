/** Studies and models fetched from the scenario service, and kept once read. */
package org.spillover.support.studies;
