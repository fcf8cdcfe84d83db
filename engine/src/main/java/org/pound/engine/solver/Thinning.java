package org.pound.engine.solver;

import java.util.OptionalDouble;

/**
 * What a run left out of its histories to keep them within a budget of memory. They still hold the peak of each impact,
 * and each floor's largest displacement, velocity and acceleration. The run's peaks and impacts are never affected.
 *
 * @param stride one in so many of the even steps is kept
 * @param interval the seconds between those that are kept
 * @param smallStepsUntil the time from which some building's small steps, in contact or while it yields, are left out
 */
public record Thinning(int stride, double interval, OptionalDouble smallStepsUntil) {
}
