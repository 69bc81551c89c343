/**
 * The {@code spillover} commands, one class each. They parse, call {@code core} or a server, and print.
 *
 * <p>Most are in {@code modelling}, {@code studies} and {@code people}. They are built from {@code command},
 * {@code options} and {@code terminal}. {@code remote} talks to a server, and {@code local} starts one for {@code up}.
 */
package org.spillover.cli;
