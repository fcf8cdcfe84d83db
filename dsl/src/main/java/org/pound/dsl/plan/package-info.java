/**
 * A model's plan and the edits that can be made on it, free of any widget toolkit.
 *
 * <p>A {@link org.pound.dsl.plan.SitePlan} is read from any text without a syntax error, whatever else is wrong with
 * it. Positions are in metres. An edit is a list of replacements in that text, which change the numbers concerned and
 * nothing else; one that cannot be made is refused with an {@link IllegalArgumentException} for the user.
 */
package org.pound.dsl.plan;
