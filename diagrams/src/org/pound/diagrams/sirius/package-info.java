/**
 * The plan as a Sirius viewpoint, for an Eclipse that has Sirius; without it this package still loads.
 *
 * <p>Sirius never holds the user's model, so it can never save over it. It shows a throwaway projection of the text
 * (sirius/plan.ecore), and each tool and drag becomes one of the plan's edits in the text editor, from which the
 * projection is made again.
 */
package org.pound.diagrams.sirius;
