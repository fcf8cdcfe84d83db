/** What Xtext's generator is told about this language. It runs in the build, and is no part of the product. */
package org.pound.dsl.build;
