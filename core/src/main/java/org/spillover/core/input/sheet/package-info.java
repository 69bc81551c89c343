/** Reads tables as people and publishers save them: CSV, aligned text and workbooks, into cells that know their place. */
package org.spillover.core.input.sheet;
