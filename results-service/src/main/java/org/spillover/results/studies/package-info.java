/** The studies whose results are stored, each with its manifest and a copy of its files. */
package org.spillover.results.studies;
