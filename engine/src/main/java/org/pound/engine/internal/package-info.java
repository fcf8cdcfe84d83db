/** What several of the engine's packages share, and no user of the engine sees. It uses none of them. */
package org.pound.engine.internal;
