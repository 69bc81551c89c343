/** The one origin: its routes, who may call them, the dashboard, and the way to the scenario service. */
package org.spillover.results.web;
