/** Makes a study's runs and trials on threads, and says where analyses get runs from. */
package org.spillover.core.run;
