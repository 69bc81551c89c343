/** The client of a running Spillover's HTTP API. */
package org.spillover.cli.remote;
