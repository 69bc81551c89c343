/**
 * A step of the build, and no part of the product: it writes out the code that Java would otherwise generate at every
 * start of a command. {@link org.spillover.distribution.Prelinker} says why.
 */
package org.spillover.distribution;
