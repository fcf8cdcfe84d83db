/**
 * The results of running cases: their summary, tables and charts, their JSON, and the folder in which they are saved.
 * A folder of any format up to the present one reads back, histories included, to the figures that it was saved with.
 */
package org.pound.results.run;
