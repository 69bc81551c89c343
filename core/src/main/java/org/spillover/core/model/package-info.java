/**
 * A model as its file describes it. {@link org.spillover.core.model.read.ModelReader#read} checks the file and reduces it to a
 * {@link org.spillover.core.model.Program}, which is all that the engine looks at.
 */
package org.spillover.core.model;
