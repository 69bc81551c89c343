/** The frontier, acceptability and single draws. */
package org.spillover.core.analysis.decision;
