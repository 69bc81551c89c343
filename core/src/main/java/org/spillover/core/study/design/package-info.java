/** What a study varies: its scenarios, its grid and its draws. */
package org.spillover.core.study.design;
