/**
 * A study is a numbered list of runs. This package says what each number stands for, and gives each run its inputs.
 * Start at {@link org.spillover.core.study.Study}.
 */
package org.spillover.core.study;
