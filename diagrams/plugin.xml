<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
    <extension point="org.eclipse.ui.views">
        <view id="org.pound.diagrams.plan" name="Plan" category="org.pound"
              icon="platform:/plugin/org.pound.dsl.ui/icons/floor.png" class="org.pound.diagrams.plan.PlanView"/>
    </extension>
</plugin>
