/** File > Import: the importers' options as fields, with a preview of the plan. */
package org.pound.diagrams.importing;
