/**
 * The language server: {@code org.pound.dsl.ide} in the terms of the Language Server Protocol. Each open document is a
 * model of its own, so the server indexes no workspace.
 */
package org.pound.cli.lsp;
