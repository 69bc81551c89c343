/** Reads a model's steps into transitions: who moves, where to, and with which traits. */
package org.spillover.core.model.read.flows;
