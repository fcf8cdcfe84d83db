<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
    <extension point="org.eclipse.ui.views">
        <view id="org.pound.diagrams.plan" name="Plan" category="org.pound"
              icon="platform:/plugin/org.pound.dsl.ui/icons/floor.png" class="org.pound.diagrams.plan.PlanView"/>
    </extension>
    <extension point="org.eclipse.ui.importWizards">
        <category id="org.pound" name="Pound"/>
        <wizard id="org.pound.diagrams.import" name="Buildings from a Map, ETABS, DXF or a Table" category="org.pound"
                icon="platform:/plugin/org.pound.dsl.ui/icons/pound.png"
                class="org.pound.diagrams.importing.ImportWizard">
            <description>Write a model from footprints, ETABS models, a drawing or a table of storeys.</description>
        </wizard>
    </extension>
    <extension point="org.eclipse.emf.ecore.dynamic_package">
        <resource uri="urn:pound:plan:1" location="sirius/plan.ecore"/>
    </extension>
    <extension point="org.eclipse.ui.commands">
        <command id="org.pound.diagrams.openSiriusPlan" name="Open Sirius plan"
                 description="Edit a model's plan as a Sirius diagram"
                 defaultHandler="org.pound.diagrams.sirius.OpenSiriusPlan"/>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="menu:org.pound.menu?after=diagrams">
            <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Layout for Results">
                <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
                           value="org.pound.dsl.ui.perspective"/>
            </command>
            <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Layout for Drawing">
                <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
                           value="org.pound.diagrams.drawing"/>
            </command>
            <command commandId="org.pound.diagrams.openSiriusPlan" mnemonic="S"/>
            <command commandId="org.eclipse.ui.file.import" label="Import Buildings...">
                <parameter name="importWizardId" value="org.pound.diagrams.import"/>
            </command>
        </menuContribution>
        <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
            <command commandId="org.pound.diagrams.openSiriusPlan">
                <visibleWhen checkEnabled="false">
                    <with variable="activeMenuSelection">
                        <count value="1"/>
                        <iterate>
                            <adapt type="org.eclipse.core.resources.IFile">
                                <test property="org.eclipse.core.resources.extension" value="pound"/>
                            </adapt>
                        </iterate>
                    </with>
                </visibleWhen>
            </command>
        </menuContribution>
    </extension>
    <extension point="org.eclipse.ui.perspectives">
        <perspective id="org.pound.diagrams.drawing" name="Pound Drawing" class="org.pound.diagrams.DrawingPerspective"
                     icon="platform:/plugin/org.pound.dsl.ui/icons/floor.png"/>
        <perspective id="org.pound.diagrams.sirius" name="Pound Sirius" icon="sirius/add-corner.png"
                     class="org.pound.diagrams.sirius.SiriusPerspective"/>
    </extension>
    <extension point="org.eclipse.ui.startup">
        <startup class="org.pound.diagrams.sirius.OpenSiriusPlan"/>
    </extension>
    <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
        <propertyTabs contributorId="org.eclipse.sirius.diagram.ui">
            <propertyTab id="org.pound.diagrams.fields" label="Pound" category="semantic &amp; extension"/>
        </propertyTabs>
    </extension>
    <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
        <propertySections contributorId="org.eclipse.sirius.diagram.ui">
            <propertySection id="org.pound.diagrams.fields" tab="org.pound.diagrams.fields" enablesFor="1"
                             class="org.pound.diagrams.sirius.PlanFields"
                             filter="org.pound.diagrams.sirius.PlanFields$Filter"/>
        </propertySections>
    </extension>
</plugin>
