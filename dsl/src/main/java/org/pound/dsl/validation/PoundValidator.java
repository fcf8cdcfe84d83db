package org.pound.dsl.validation;

import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the topics. */
@ComposedChecks(validators = {UnitValidator.class, NameValidator.class, SiteValidator.class, PlanValidator.class,
    BuildingValidator.class, MemberValidator.class, ContactValidator.class, EarthquakeValidator.class,
    CaseValidator.class, SpectrumValidator.class, AnswerValidator.class, StudyValidator.class, ImportValidator.class,
    DesignValidator.class, DeviceValidator.class, FoundationValidator.class, RiskValidator.class})
public class PoundValidator extends AbstractPoundValidator {
}
