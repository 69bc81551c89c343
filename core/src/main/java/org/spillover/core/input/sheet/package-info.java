/** Cuts a table out of the rows of a file: its header, its cells, and how they write numbers. */
package org.spillover.core.input.sheet;
