/** Commands for a server's tokens and its audit trail. */
package org.spillover.cli.people;
