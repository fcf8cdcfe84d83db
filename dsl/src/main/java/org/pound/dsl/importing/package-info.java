/**
 * Turns maps, ETABS models, drawings and tables of storeys into the text of a model that passes the checks. Whatever is
 * assumed is in its comments, and a file's own words get into it only as comments or as names.
 */
package org.pound.dsl.importing;
