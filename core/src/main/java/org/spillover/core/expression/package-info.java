/** The syntax and arithmetic of model expressions. The language is pure: it has no way to name a file, class or host. */
package org.spillover.core.expression;
