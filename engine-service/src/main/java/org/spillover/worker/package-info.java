/** The engine service: a stateless worker that turns run requests into cycle events. */
package org.spillover.worker;
