/** Finds what a model may say but probably does not mean. Start at {@link org.spillover.core.model.check.Warnings}. */
package org.spillover.core.model.check;
