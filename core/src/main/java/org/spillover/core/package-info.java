/**
 * Spillover as a library: start from {@link org.spillover.core.LocalStudy}. This package, and the errors that it throws,
 * keep working in later releases. The packages below it serve Spillover's own modules and may change in any release.
 */
package org.spillover.core;
