/** Named tokens and the audit trail, with their routes. */
package org.spillover.scenario.people;
