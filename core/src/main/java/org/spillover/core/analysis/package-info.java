/**
 * Turns a study's runs into the tables that people decide by. {@link org.spillover.core.answers.Tables} is the way in.
 */
package org.spillover.core.analysis;
