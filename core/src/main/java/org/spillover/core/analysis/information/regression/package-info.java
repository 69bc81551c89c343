/** The expected value of an outcome given some inputs, estimated from draws. */
package org.spillover.core.analysis.information.regression;
