/** Models as files of the workspace: their markers and quick fixes, their encodings, and their projects. */
package org.pound.dsl.ui.workspace;
