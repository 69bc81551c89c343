/** What every command is given, and how its failure becomes a message and an exit status. */
package org.spillover.cli.command;
