/** What has been asked of the other services and not yet answered. The database holds all of it. */
package org.spillover.scenario.window;
