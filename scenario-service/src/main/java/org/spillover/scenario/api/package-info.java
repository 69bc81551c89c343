/** The HTTP routes and the JSON that they answer with. */
package org.spillover.scenario.api;
