/** Models and studies as the API describes them, for a page to show or build a form from. */
package org.spillover.scenario.description;
