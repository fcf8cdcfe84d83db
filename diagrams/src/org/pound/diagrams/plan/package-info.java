/**
 * The built-in plan editor, which needs nothing but the Platform. It shows the active text editor's model and holds no
 * copy of it: every edit is a change of that editor's document. Use it on the UI thread.
 */
package org.pound.diagrams.plan;
