/** Turns a study file and its tables into a checked {@link org.spillover.core.study.Study}. */
package org.spillover.core.study.read;
