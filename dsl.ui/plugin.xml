<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
    <extension id="workbench" point="org.eclipse.core.runtime.products">
        <product name="Pound" application="org.eclipse.ui.ide.workbench">
            <property name="appName" value="Pound"/>
            <property name="aboutText" value="Pound, a modelling workbench for seismic pounding."/>
            <property name="aboutImage" value="icons/window.png"/>
            <property name="windowImages" value="icons/pound.png,icons/pound@2x.png,icons/window.png"/>
            <property name="preferenceCustomization" value="plugin_customization.ini"/>
            <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
            <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
        </product>
    </extension>
    <extension point="org.eclipse.ui.startup">
        <startup class="org.pound.dsl.ui.Startup"/>
    </extension>
    <extension point="org.eclipse.ui.perspectives">
        <perspective id="org.pound.dsl.ui.perspective" name="Pound" icon="icons/pound.png"
                     class="org.pound.dsl.ui.PoundPerspective"/>
    </extension>
    <extension point="org.eclipse.ui.newWizards">
        <wizard id="org.pound.dsl.ui.newProject" name="Pound Project" icon="icons/pound.png" project="true"
                class="org.pound.dsl.ui.workspace.NewProjectWizard"
                finalPerspective="org.pound.dsl.ui.perspective"/>
    </extension>

    <!-- Models in the workspace -->
    <extension point="org.eclipse.core.contenttype.contentTypes">
        <content-type id="org.pound.dsl.ui.model" name="Pound Model" base-type="org.eclipse.core.runtime.text"
                      file-extensions="pound" default-charset="UTF-8" priority="high">
            <describer class="org.pound.dsl.ui.workspace.ModelDescriber"/>
        </content-type>
        <content-type id="org.pound.dsl.ui.recordFile" name="Accelerogram" base-type="org.eclipse.core.runtime.text"
                      file-extensions="at2,v2,v2a,v1c,v2c,smc,ew,ns,ud,ew1,ns1,ud1,ew2,ns2,ud2,acc,asc,cor"/>
    </extension>
    <extension id="problem" name="Pound Problem" point="org.eclipse.core.resources.markers">
        <super type="org.eclipse.core.resources.problemmarker"/>
        <super type="org.eclipse.core.resources.textmarker"/>
        <persistent value="false"/>
    </extension>
    <extension point="org.eclipse.ui.ide.markerResolution">
        <markerResolutionGenerator markerType="org.pound.dsl.ui.problem" class="org.pound.dsl.ui.workspace.Markers"/>
    </extension>

    <!-- The editor -->
    <extension point="org.eclipse.ui.editors">
        <editorContentTypeBinding contentTypeId="org.pound.dsl.ui.model"
                                  editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
        <editor id="org.pound.dsl.ui.record" name="Pound Record Viewer" icon="icons/motion.png" default="true"
                class="org.pound.dsl.ui.views.RecordViewer">
            <contentTypeBinding contentTypeId="org.pound.dsl.ui.recordFile"/>
        </editor>
        <editor id="org.pound.dsl.ui.savedResults" name="Pound Results" icon="icons/summary.png"
                filenames="results.json" launcher="org.pound.dsl.ui.run.SavedResults"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.icons">
        <icon contentType="org.pound.dsl.ui.model" icon="icons/pound.png"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
        <presentationReconciler contentType="org.pound.dsl.ui.model" class="org.pound.dsl.ui.editor.Highlighter"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
        <contentAssistProcessor contentType="org.pound.dsl.ui.model" class="org.pound.dsl.ui.editor.Completer"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.hoverProviders">
        <hoverProvider contentType="org.pound.dsl.ui.model" class="org.pound.dsl.ui.editor.ModelHover"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
        <autoEditStrategy contentType="org.pound.dsl.ui.model" class="org.pound.dsl.ui.editor.Indenter"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
        <characterPairMatcher contentType="org.pound.dsl.ui.model" class="org.pound.dsl.ui.editor.Brackets"/>
    </extension>
    <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
        <hyperlinkDetector id="org.pound.dsl.ui.definitions" name="Pound Declarations"
                           targetId="org.eclipse.ui.DefaultTextEditor" class="org.pound.dsl.ui.editor.Definitions"/>
    </extension>
    <extension point="org.eclipse.core.runtime.adapters">
        <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
                 class="org.pound.dsl.ui.editor.ModelOutline$Factory">
            <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
        </factory>
    </extension>

    <!-- Help. In the ready-made workbench, org.pound.help gives the Help menu's own items the manual. -->
    <extension point="org.eclipse.ui.commands">
        <command id="org.pound.dsl.ui.manual" name="Pound Manual" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.help.HelpCommands"/>
        <command id="org.pound.dsl.ui.explain" name="Explain in the Manual" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.help.HelpCommands"/>
    </extension>
    <extension point="org.eclipse.ui.bindings">
        <key sequence="F1" commandId="org.pound.dsl.ui.explain" contextId="org.pound.dsl.ui.running"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="menu:help?after=additions">
            <command commandId="org.pound.dsl.ui.manual" icon="icons/pound.png">
                <visibleWhen>
                    <with variable="org.eclipse.core.runtime.Platform">
                        <not><test property="org.eclipse.core.runtime.product" value="org.pound.dsl.ui.workbench"/></not>
                    </with>
                </visibleWhen>
            </command>
        </menuContribution>
    </extension>

    <!-- Results -->
    <extension point="org.eclipse.ui.views">
        <category id="org.pound" name="Pound"/>
        <view id="org.pound.dsl.ui.summary" name="Summary" category="org.pound" icon="icons/summary.png"
              class="org.pound.dsl.ui.views.SummaryView"/>
        <view id="org.pound.dsl.ui.impacts" name="Impacts" category="org.pound" icon="icons/impact.png"
              class="org.pound.dsl.ui.views.ImpactsView"/>
        <view id="org.pound.dsl.ui.histories" name="Histories" category="org.pound" icon="icons/history.png"
              class="org.pound.dsl.ui.views.HistoriesView"/>
        <view id="org.pound.dsl.ui.envelopes" name="Envelopes" category="org.pound" icon="icons/envelope.png"
              class="org.pound.dsl.ui.views.EnvelopesView"/>
        <view id="org.pound.dsl.ui.modes" name="Modes" category="org.pound" icon="icons/mode.png"
              class="org.pound.dsl.ui.views.ModesView"/>
        <view id="org.pound.dsl.ui.motion" name="Ground Motion" category="org.pound" icon="icons/motion.png"
              class="org.pound.dsl.ui.views.MotionView"/>
        <view id="org.pound.dsl.ui.answer" name="Answer" category="org.pound" icon="icons/answer.png"
              class="org.pound.dsl.ui.views.AnswerView"/>
    </extension>

    <!-- Commands -->
    <extension point="org.eclipse.ui.commands">
        <category id="org.pound" name="Pound"/>
        <command id="org.pound.dsl.ui.run" name="Run Case" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.RunCommands"/>
        <command id="org.pound.dsl.ui.runAll" name="Run All Cases" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.RunCommands"/>
        <command id="org.pound.dsl.ui.stop" name="Stop" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.RunCommands"/>
        <command id="org.pound.dsl.ui.gap" name="Required Gap" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.estimate" name="Estimate from a Spectrum" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.impact" name="Impact Bench" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.curves" name="Damping Curves" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.validate" name="Validate the Estimate" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.spectra" name="Spectra" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.risk" name="Risk" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.study" name="Study" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.report" name="Report" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.AnswerCommands"/>
        <command id="org.pound.dsl.ui.saveResults" name="Save Results" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.SavedResults"/>
        <command id="org.pound.dsl.ui.openResults" name="Open Results..." categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.run.SavedResults"/>
        <command id="org.pound.dsl.ui.format" name="Format" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.editor.EditorCommands"/>
        <command id="org.pound.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.editor.EditorCommands"/>
        <command id="org.pound.dsl.ui.rename" name="Rename..." categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.editor.EditorCommands"/>
        <command id="org.pound.dsl.ui.openDeclaration" name="Open Declaration" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.editor.EditorCommands"/>
    </extension>
    <extension point="org.eclipse.ui.contexts">
        <context id="org.pound.dsl.ui.editing" name="Editing a Pound Model"
                 parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
        <context id="org.pound.dsl.ui.running" name="In a Pound Editor or View" parentId="org.eclipse.ui.contexts.window"/>
    </extension>
    <extension point="org.eclipse.ui.bindings">
        <key sequence="M1+F11" commandId="org.pound.dsl.ui.run" contextId="org.pound.dsl.ui.running"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M1+M2+F11" commandId="org.pound.dsl.ui.runAll" contextId="org.pound.dsl.ui.running"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M1+M2+F" commandId="org.pound.dsl.ui.format" contextId="org.pound.dsl.ui.editing"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M1+/" commandId="org.pound.dsl.ui.toggleComment" contextId="org.pound.dsl.ui.editing"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M2+M3+R" commandId="org.pound.dsl.ui.rename" contextId="org.pound.dsl.ui.editing"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="F3" commandId="org.pound.dsl.ui.openDeclaration" contextId="org.pound.dsl.ui.editing"
             schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
            <menu id="org.pound.menu" label="Pound" mnemonic="o">
                <command commandId="org.pound.dsl.ui.run" icon="icons/run.png"/>
                <command commandId="org.pound.dsl.ui.runAll" icon="icons/run-all.png"/>
                <command commandId="org.pound.dsl.ui.stop" icon="icons/stop.png"/>
                <separator name="answers" visible="true"/>
                <command commandId="org.pound.dsl.ui.gap" icon="icons/gap.png"/>
                <command commandId="org.pound.dsl.ui.risk"/>
                <command commandId="org.pound.dsl.ui.estimate"/>
                <command commandId="org.pound.dsl.ui.validate"/>
                <command commandId="org.pound.dsl.ui.impact" icon="icons/impact.png"/>
                <command commandId="org.pound.dsl.ui.curves"/>
                <command commandId="org.pound.dsl.ui.spectra" icon="icons/motion.png"/>
                <command commandId="org.pound.dsl.ui.study" icon="icons/answer.png"/>
                <command commandId="org.pound.dsl.ui.report" icon="icons/report.png"/>
                <separator name="results" visible="true"/>
                <command commandId="org.pound.dsl.ui.saveResults"/>
                <command commandId="org.pound.dsl.ui.openResults"/>
                <separator name="text" visible="true"/>
                <command commandId="org.pound.dsl.ui.format"/>
                <command commandId="org.pound.dsl.ui.toggleComment"/>
                <command commandId="org.pound.dsl.ui.rename"/>
                <command commandId="org.pound.dsl.ui.openDeclaration"/>
                <separator name="diagrams" visible="true"/>
            </menu>
        </menuContribution>
        <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
            <toolbar id="org.pound.toolbar" label="Pound">
                <command commandId="org.pound.dsl.ui.run" icon="icons/run.png"/>
                <command commandId="org.pound.dsl.ui.runAll" icon="icons/run-all.png"/>
                <command commandId="org.pound.dsl.ui.stop" icon="icons/stop.png"/>
                <command commandId="org.pound.dsl.ui.gap" icon="icons/gap.png"/>
                <command commandId="org.pound.dsl.ui.report" icon="icons/report.png"/>
            </toolbar>
        </menuContribution>
        <menuContribution locationURI="popup:#GenericEditorContext?after=additions">
            <menu id="org.pound.popup" label="Pound">
                <visibleWhen checkEnabled="false">
                    <with variable="activeContexts">
                        <iterate operator="or" ifEmpty="false">
                            <equals value="org.pound.dsl.ui.editing"/>
                        </iterate>
                    </with>
                </visibleWhen>
                <command commandId="org.pound.dsl.ui.run" icon="icons/run.png"/>
                <command commandId="org.pound.dsl.ui.format"/>
                <command commandId="org.pound.dsl.ui.toggleComment"/>
                <command commandId="org.pound.dsl.ui.rename"/>
                <command commandId="org.pound.dsl.ui.openDeclaration"/>
            </menu>
        </menuContribution>
    </extension>

    <!-- Git -->
    <extension id="folders" point="org.eclipse.core.filesystem.filesystems">
        <filesystem scheme="pound-folder">
            <run class="org.pound.dsl.ui.workspace.FolderSystem"/>
        </filesystem>
    </extension>
    <extension point="org.eclipse.ui.decorators">
        <decorator id="org.pound.dsl.ui.marks" label="Pound's Git Marks" lightweight="true" adaptable="true" state="true"
                   class="org.pound.dsl.ui.git.Marks">
            <enablement>
                <objectClass name="org.eclipse.core.resources.IResource"/>
            </enablement>
        </decorator>
    </extension>
    <extension point="org.eclipse.ui.workbench.texteditor.quickDiffReferenceProvider">
        <referenceprovider id="org.pound.dsl.ui.changedLines" label="Last Commit"
                           class="org.pound.dsl.ui.git.ChangedLines"/>
    </extension>
    <extension point="org.eclipse.ui.views">
        <view id="org.pound.dsl.ui.fileHistory" name="File History" category="org.pound" icon="icons/report.png"
              class="org.pound.dsl.ui.git.HistoryView"/>
    </extension>
    <extension point="org.eclipse.ui.commands">
        <command id="org.pound.dsl.ui.git.commit" name="Commit..." categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.git.GitCommands"/>
        <command id="org.pound.dsl.ui.git.compareLast" name="Compare Text with Last Commit" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.git.GitCommands"/>
        <command id="org.pound.dsl.ui.git.compare" name="Compare Text with Commit..." categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.git.GitCommands"/>
        <command id="org.pound.dsl.ui.git.answers" name="Compare Answers with Commit..." categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.git.GitCommands"/>
        <command id="org.pound.dsl.ui.git.history" name="Show History" categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.git.GitCommands"/>
        <command id="org.pound.dsl.ui.git.start" name="Start Repository..." categoryId="org.pound"
                 defaultHandler="org.pound.dsl.ui.git.GitCommands"/>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="menu:org.pound.menu?before=text">
            <menu id="org.pound.git" label="Git" mnemonic="G">
                <command commandId="org.pound.dsl.ui.git.commit" mnemonic="C"/>
                <command commandId="org.pound.dsl.ui.git.compareLast" mnemonic="L"/>
                <command commandId="org.pound.dsl.ui.git.compare" mnemonic="T"/>
                <command commandId="org.pound.dsl.ui.git.answers" mnemonic="A"/>
                <command commandId="org.pound.dsl.ui.git.history" mnemonic="H"/>
                <command commandId="org.pound.dsl.ui.git.start" mnemonic="R"/>
            </menu>
        </menuContribution>
        <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
            <menu id="org.pound.git.explorer" label="Git" mnemonic="G">
                <command commandId="org.pound.dsl.ui.git.commit" mnemonic="C"/>
                <command commandId="org.pound.dsl.ui.git.compareLast" mnemonic="L"/>
                <command commandId="org.pound.dsl.ui.git.compare" mnemonic="T"/>
                <command commandId="org.pound.dsl.ui.git.answers" mnemonic="A"/>
                <command commandId="org.pound.dsl.ui.git.history" mnemonic="H"/>
                <command commandId="org.pound.dsl.ui.git.start" mnemonic="R"/>
            </menu>
        </menuContribution>
        <menuContribution locationURI="popup:#GenericEditorContext?after=additions">
            <menu id="org.pound.git.editor" label="Git" mnemonic="G">
                <command commandId="org.pound.dsl.ui.git.commit" mnemonic="C"/>
                <command commandId="org.pound.dsl.ui.git.compareLast" mnemonic="L"/>
                <command commandId="org.pound.dsl.ui.git.compare" mnemonic="T"/>
                <command commandId="org.pound.dsl.ui.git.answers" mnemonic="A"/>
                <command commandId="org.pound.dsl.ui.git.history" mnemonic="H"/>
                <command commandId="org.pound.dsl.ui.git.start" mnemonic="R"/>
            </menu>
        </menuContribution>
    </extension>

    <extension id="install" point="org.eclipse.core.runtime.applications">
        <application>
            <run class="org.pound.dsl.ui.install.InstallApplication"/>
        </application>
    </extension>
    <extension point="org.eclipse.ui.commands">
        <command id="org.pound.dsl.ui.install" name="Install" description="Install Sirius or EGit"
                 defaultHandler="org.pound.dsl.ui.install.InstallCommand">
            <commandParameter id="what" name="What" optional="false"/>
        </command>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="menu:help?after=additions">
            <command commandId="org.pound.dsl.ui.install" label="Install Sirius...">
                <parameter name="what" value="sirius"/>
            </command>
            <command commandId="org.pound.dsl.ui.install" label="Install EGit...">
                <parameter name="what" value="egit"/>
            </command>
        </menuContribution>
    </extension>
</plugin>
