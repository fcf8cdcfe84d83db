/** Plans of a model: views of the .pound text, which stays the only copy. */
package org.pound.diagrams;
