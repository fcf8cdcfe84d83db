/** The contact laws, one class for each. {@code Law} registers them and is their public face. */
package org.pound.engine.contact.internal.law;
