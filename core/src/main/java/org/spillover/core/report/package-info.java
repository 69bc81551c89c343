/** A study's answer as text for a person. */
package org.spillover.core.report;
