/** Options that several commands share, each group with the checks and the work that go with it. */
package org.spillover.cli.options;
