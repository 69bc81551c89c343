/** Studies and their runs in PostgreSQL. Every write is idempotent, and safe beside another replica's. */
package org.spillover.results.store;
