/** The report to hand in: one HTML file that holds a study's tables and the dashboard's code to draw them. */
package org.spillover.core.answers.html;
