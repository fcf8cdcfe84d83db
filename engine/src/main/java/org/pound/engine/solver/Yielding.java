package org.pound.engine.solver;

/**
 * What happened to a storey that can yield.
 *
 * @param ductility the largest deformation of any of its springs over that spring's yield deformation
 * @param residualDrift the drift at the centre of mass that stays when the building has come to rest
 * @param hystereticEnergy the energy that yielding dissipated
 */
public record Yielding(double ductility, double residualDrift, double hystereticEnergy) {
}
