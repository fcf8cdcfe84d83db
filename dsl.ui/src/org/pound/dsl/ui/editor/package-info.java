/**
 * The text editor: the Platform's Generic Editor, extended with the services of {@code org.pound.dsl.ide}. Completion,
 * hovers, the outline and checking all run off the UI thread.
 */
package org.pound.dsl.ui.editor;
