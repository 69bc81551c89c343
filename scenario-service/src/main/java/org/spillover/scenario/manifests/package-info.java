/** Keeps with each study the manifest that says what its stored numbers stand for. */
package org.spillover.scenario.manifests;
