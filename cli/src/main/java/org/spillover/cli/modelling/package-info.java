/** Commands that need no server: writing, checking and running a model, and analysing results made elsewhere. */
package org.spillover.cli.modelling;
