/** The {@code spillover} commands, one class each. They parse, call {@code core} or a server, and print. */
package org.spillover.cli;
