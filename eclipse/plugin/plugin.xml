<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor: the platform's Generic Editor, with the language services plugged in. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="mgrid.eclipse.model" name="Microgrid Model" file-extensions="mgrid"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="mgrid.eclipse.model"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="mgrid.eclipse.model" icon="icons/model.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="mgrid.eclipse.model" class="mgrid.eclipse.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="mgrid.eclipse.model" class="mgrid.eclipse.editor.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="mgrid.eclipse.model" class="mgrid.eclipse.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="mgrid.eclipse.model" class="mgrid.eclipse.editor.AutoClosing"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="mgrid.eclipse.model" class="mgrid.eclipse.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="mgrid.eclipse.model" class="mgrid.eclipse.problems.LiveValidation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="mgrid.eclipse.model" class="mgrid.eclipse.problems.ExternalQuickAssist"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="mgrid.eclipse.definition" name="Microgrid Definition"
        class="mgrid.eclipse.navigation.DefinitionLinks"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
        class="mgrid.eclipse.navigation.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="mgrid.eclipse.chosenValues" label="Chosen values"
        class="mgrid.eclipse.run.ChosenValueMinings">
      <enabledWhen>
        <with variable="editorInput">
          <or>
            <instanceof value="org.eclipse.ui.ide.FileStoreEditorInput"/>
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="mgrid"/>
            </adapt>
          </or>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="mgrid.eclipse.references" class="mgrid.eclipse.navigation.ReferencesPage"
        searchResultClass="mgrid.eclipse.navigation.ReferenceSearch"/>
  </extension>

  <!-- Colours. These suit a light theme; css/dark.css has the others. -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="mgrid.eclipse.colours" label="Microgrid"/>
    <colorDefinition id="mgrid.eclipse.keyword" label="Keywords" value="127,0,85" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.kind" label="Kinds" value="127,0,85" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.name" label="Names of parts" value="0,98,122" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.param" label="Params" value="135,75,0" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.property" label="Properties" value="0,50,160" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.metric" label="Metrics" value="110,50,190" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.function" label="Functions" value="105,90,0" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.choice" label="Choices" value="0,105,180" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.number" label="Numbers" value="10,110,70" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.unit" label="Units" value="10,110,70" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.string" label="Strings" value="170,30,30" categoryId="mgrid.eclipse.colours"/>
    <colorDefinition id="mgrid.eclipse.comment" label="Comments" value="100,110,120" categoryId="mgrid.eclipse.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Problems, of closed files too. -->
  <extension point="org.eclipse.ui.startup">
    <startup class="mgrid.eclipse.Startup"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Microgrid Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fixable"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="mgrid.eclipse.problem"
        class="mgrid.eclipse.problems.MarkerFixes"/>
  </extension>

  <!-- Commands. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="mgrid.eclipse.editingModel">
      <with variable="activeEditorInput">
        <or>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="mgrid"/>
          </adapt>
          <with variable="activeContexts">
            <iterate operator="or" ifEmpty="false"><equals value="mgrid.eclipse.editing"/></iterate>
          </with>
        </or>
      </with>
    </definition>
    <definition id="mgrid.eclipse.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="mgrid"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="mgrid.eclipse.modelAtHand">
      <or>
        <reference definitionId="mgrid.eclipse.modelSelected"/>
        <reference definitionId="mgrid.eclipse.editingModel"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="mgrid.eclipse.editing" name="Editing a Microgrid Model"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="mgrid.eclipse.commands" name="Microgrid"/>
    <command id="mgrid.eclipse.format" name="Format" categoryId="mgrid.eclipse.commands"/>
    <command id="mgrid.eclipse.toggleComment" name="Toggle Comment" categoryId="mgrid.eclipse.commands"/>
    <command id="mgrid.eclipse.rename" name="Rename..." categoryId="mgrid.eclipse.commands"/>
    <command id="mgrid.eclipse.optimize" name="Optimize" categoryId="mgrid.eclipse.commands"
        description="Find the best design of a microgrid model"/>
    <command id="mgrid.eclipse.simulate" name="Simulate" categoryId="mgrid.eclipse.commands"
        description="Simulate a model that has no ranges"/>
    <command id="mgrid.eclipse.optimizeWithOptions" name="Optimize with Options..." categoryId="mgrid.eclipse.commands"
        description="Choose the search, and what it works out besides the best design"/>
    <command id="mgrid.eclipse.lock" name="Lock Design" categoryId="mgrid.eclipse.commands"
        description="Write the design to a lock file beside the model"/>
    <command id="mgrid.eclipse.verify" name="Verify" categoryId="mgrid.eclipse.commands"
        description="Simulate the locked design with the current model and data"/>
    <command id="mgrid.eclipse.diff" name="Diff..." categoryId="mgrid.eclipse.commands"
        description="Compare a model with an earlier model, result or lock file"/>
    <command id="mgrid.eclipse.quickOutline" name="Quick Outline" categoryId="mgrid.eclipse.commands"/>
    <command id="mgrid.eclipse.manual" name="Microgrid Manual" categoryId="mgrid.eclipse.commands"
        defaultHandler="mgrid.eclipse.ManualHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="mgrid.eclipse.optimize" icon="icons/optimize.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="mgrid.eclipse.format" class="mgrid.eclipse.editor.FormatHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.editingModel"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.toggleComment" class="mgrid.eclipse.editor.ToggleCommentHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.editingModel"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.rename" class="mgrid.eclipse.navigation.RenameHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.editingModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="mgrid.eclipse.navigation.ReferencesHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.editingModel"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.quickOutline" class="mgrid.eclipse.navigation.QuickOutlineHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.editingModel"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.simulate" class="mgrid.eclipse.run.TaskHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.modelAtHand"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.optimize" class="mgrid.eclipse.run.TaskHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.modelAtHand"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.optimizeWithOptions" class="mgrid.eclipse.run.TaskHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.modelAtHand"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.lock" class="mgrid.eclipse.run.TaskHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.modelAtHand"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.verify" class="mgrid.eclipse.run.TaskHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.modelAtHand"/></activeWhen>
    </handler>
    <handler commandId="mgrid.eclipse.diff" class="mgrid.eclipse.run.TaskHandler">
      <activeWhen><reference definitionId="mgrid.eclipse.modelAtHand"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="mgrid.eclipse.format" contextId="mgrid.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="mgrid.eclipse.toggleComment" contextId="mgrid.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="mgrid.eclipse.toggleComment" contextId="mgrid.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="mgrid.eclipse.rename" contextId="mgrid.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="mgrid.eclipse.quickOutline" contextId="mgrid.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F11" commandId="mgrid.eclipse.optimize" contextId="mgrid.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="mgrid.eclipse.menu" label="Microgrid" mnemonic="M">
        <command commandId="mgrid.eclipse.simulate" mnemonic="S"/>
        <command commandId="mgrid.eclipse.optimize" mnemonic="O"/>
        <command commandId="mgrid.eclipse.optimizeWithOptions" mnemonic="w"/>
        <command commandId="mgrid.eclipse.lock" mnemonic="L"/>
        <command commandId="mgrid.eclipse.verify" mnemonic="V"/>
        <command commandId="mgrid.eclipse.diff" mnemonic="D"/>
        <separator name="edit" visible="true"/>
        <command commandId="mgrid.eclipse.format"/>
        <command commandId="mgrid.eclipse.toggleComment"/>
        <command commandId="mgrid.eclipse.rename"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
        <command commandId="mgrid.eclipse.quickOutline"/>
        <separator name="help" visible="true"/>
        <command commandId="mgrid.eclipse.manual" label="Manual" mnemonic="M"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="mgrid.eclipse.toolbar" label="Microgrid">
        <command commandId="mgrid.eclipse.optimize" tooltip="Optimize"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="mgrid.eclipse.optimize"><visibleWhen checkEnabled="true"/></command>
      <command commandId="mgrid.eclipse.format"><visibleWhen checkEnabled="true"/></command>
      <command commandId="mgrid.eclipse.toggleComment"><visibleWhen checkEnabled="true"/></command>
      <command commandId="mgrid.eclipse.rename"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu label="Microgrid">
        <visibleWhen><reference definitionId="mgrid.eclipse.modelSelected"/></visibleWhen>
        <command commandId="mgrid.eclipse.simulate"/>
        <command commandId="mgrid.eclipse.optimize"/>
        <command commandId="mgrid.eclipse.optimizeWithOptions"/>
        <command commandId="mgrid.eclipse.lock"/>
        <command commandId="mgrid.eclipse.verify"/>
        <command commandId="mgrid.eclipse.diff"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- The workbench around the editor. -->
  <extension point="org.eclipse.ui.views">
    <category id="mgrid.eclipse.views" name="Microgrid"/>
    <view id="mgrid.eclipse.result" name="Result" icon="icons/optimize.png"
        category="mgrid.eclipse.views" class="mgrid.eclipse.run.ResultView"/>
  </extension>
  <extension point="org.eclipse.help.toc">
    <toc file="manual/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="mgrid.eclipse.wizards" name="Microgrid"/>
    <wizard id="mgrid.eclipse.newMicrogrid" name="Microgrid" icon="icons/model.png" project="true"
        category="mgrid.eclipse.wizards" class="mgrid.eclipse.NewMicrogridWizard">
      <description>Create a microgrid project</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="mgrid.eclipse.perspective" name="Microgrid" icon="icons/model.png"
        class="mgrid.eclipse.Perspective"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="mgrid" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="mgrid"/>
      <property name="aboutText" value="mgrid: microgrid design as text."/>
      <property name="windowImages" value="icons/model.png,icons/model@2x.png"/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
