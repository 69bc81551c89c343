/** The messages between the services, their bytes and their topics. */
package org.spillover.events;
