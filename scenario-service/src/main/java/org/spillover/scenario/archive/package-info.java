/** The files of models and studies, and the names by which models are known. */
package org.spillover.scenario.archive;
