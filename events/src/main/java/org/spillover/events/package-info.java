/**
 * The events between the services, their topics and wire format, and what every service needs in order to take part:
 * publishing, waiting out an outage, fetching a study, and the rule of access. Nothing here knows a framework.
 */
package org.spillover.events;
