/** Tables whose rows are made as they are written, and the formats that they are written in. */
package org.spillover.core.table;
