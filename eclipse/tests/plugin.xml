<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.browserSupport">
    <support class="mgrid.eclipse.tests.RecordingBrowser"/>
  </extension>
</plugin>
