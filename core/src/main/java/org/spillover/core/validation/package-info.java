/** Sets the models' results beside the figures that their sources print, and notices when a result moves. */
package org.spillover.core.validation;
