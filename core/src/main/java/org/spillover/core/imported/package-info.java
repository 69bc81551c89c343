/** The {@code analyse} command: reads results that were made elsewhere, and puts them to the analyses that need no model. */
package org.spillover.core.imported;
