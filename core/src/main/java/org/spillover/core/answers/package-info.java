/**
 * The way in: the list of analyses, and every table of a study in every format. Start at {@link
 * org.spillover.core.answers.Analyses} and {@link org.spillover.core.answers.Tables}.
 */
package org.spillover.core.answers;
