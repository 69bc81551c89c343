/** Splits CSV, aligned text and workbooks into rows of text, and finds which row is the header. */
package org.spillover.core.input.rows;
