/** Studies that follow people one at a time: how sure their means are, how people differ, and single histories. */
package org.spillover.core.analysis.individuals;
