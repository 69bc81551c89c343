/** Failures as callers see them: problem details. */
package org.spillover.support.problems;
