/** Reads users' files into values that remember where they came from, so that every error can name its place. */
package org.spillover.core.input;
