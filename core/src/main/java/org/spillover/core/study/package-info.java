/**
 * A study is a numbered list of runs. This package reads one, gives each run its inputs, runs it, and values its trace.
 * Start at {@link org.spillover.core.study.Study}.
 */
package org.spillover.core.study;
