/** Plain SQL and binary COPY, for rows that are too many for entities. It knows no table. */
package org.spillover.results.database;
