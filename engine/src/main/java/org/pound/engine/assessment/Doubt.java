package org.pound.engine.assessment;

/**
 * Why a check cannot be made. Both parts are clauses for a user, with no full stop.
 *
 * @param remedy what to state or change, with the line of a model where there is one
 * @param eitherWay whether the figure leaves out something that may also lower it, so that not even a shortfall is sure
 */
public record Doubt(String reason, String remedy, boolean eitherWay) {
    /** One under which the true need may be larger. */
    public Doubt(String reason, String remedy) {
        this(reason, remedy, false);
    }

    public String inWords() {
        return reason + "; " + remedy;
    }
}
