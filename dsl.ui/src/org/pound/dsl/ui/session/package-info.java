/**
 * What all parts of the workbench share: the model being edited, the result being shown, and the time cursor. Use it on
 * the UI thread unless a method says otherwise; listeners are called there too.
 */
package org.pound.dsl.ui.session;
