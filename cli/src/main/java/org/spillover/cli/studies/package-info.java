/** Commands for the models and studies on a server. */
package org.spillover.cli.studies;
