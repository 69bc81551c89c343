/** What a stored study says about its own numbers, so that a later version reads them as they were meant. */
package org.spillover.core.manifest;
