package mgrid.eclipse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only real key events show. */
class KeysTest extends WorkbenchFixture {
  private static final String WRONG_UNIT = HEAD + "pv Array {\n  capi|tal = 1100 USD/kWh\n}\n";

  @Test
  void ctrlSpaceKeepsWhatTypingHasNarrowedTheProposalsTo() throws Exception {
    ITextEditor editor = focus(open(HEAD + "battery Bank {\n  |\n}\n"));
    type("c");
    await(this::proposals, rows -> rows.contains("charge_efficiency"));
    type("yc");
    List<String> narrowed =
        await(this::proposals, rows -> !rows.isEmpty() && !rows.contains("charge_efficiency"));
    // Eclipse ignores Ctrl+Space for a moment after the pop-up has opened by itself.
    Keyboard.xdotool("sleep", "0.3", "key", "ctrl+space", "sleep", "0.3");
    assertEquals(narrowed, await(this::proposals, rows -> rows.contains("cycle_life")));
    press("Return");
    assertTrue(
        await(document(editor)::get, text -> text.contains("_")).contains("{\n  cycle_life = "));
  }

  @Test
  void bracketsAreClosedAsTheyAreTyped() throws Exception {
    ITextEditor editor = focus(open(HEAD + "load Town |"));
    press("braceleft", "Return", "bracketleft", "parenleft", "BackSpace", "1", "bracketright", "2");
    assertEquals(
        HEAD + "load Town {\n  [1]2\n}",
        await(document(editor)::get, text -> text.contains("2\n")));
  }

  @Test
  void ctrlOGoesToWhatIsTyped() throws Exception {
    focus(open(HEAD + "pv Array { rating = 5 kW }\nbattery Bank { capacity = 5 kWh }\n"));
    press("ctrl+o");
    await(() -> poppedUp(Text.class).stream().anyMatch(Text::isFocusControl), open -> open);
    type("capa");
    press("Return");
    await(this::selectedText, "capacity"::equals);
  }

  @Test
  void f2OnAnErrorShowsItsWholeMessageAndNoBlankSpace() throws Exception {
    ITextEditor editor = focus(open(WRONG_UNIT));
    press("End", "Left", "F2");
    mendThroughSnugPopup(editor);
  }

  @Test
  void soDoesThePointer() throws Exception {
    ITextEditor editor = focus(open(WRONG_UNIT));
    StyledText text = editor.getAdapter(ITextViewer.class).getTextWidget();
    // Eclipse drops a hover while the text is being coloured, until the pointer has left the place.
    await(
        () -> {
          Point at = text.toDisplay(text.getLocationAtOffset(text.getText().indexOf("00 USD")));
          Keyboard.xdotool("mousemove", "" + at.x, "" + (at.y + 80), "sleep", "0.1");
          Keyboard.xdotool("mousemove", "" + at.x, "" + (at.y + 6), "sleep", "1.5");
          return poppedUp(Link.class);
        },
        links -> !links.isEmpty());
    mendThroughSnugPopup(editor);
  }

  private void mendThroughSnugPopup(ITextEditor editor) throws Exception {
    Link fix = await(() -> poppedUp(Link.class), links -> !links.isEmpty()).get(0);
    Label message =
        poppedUp(Label.class).stream()
            .filter(label -> label.getText().contains("USD/kW"))
            .findFirst()
            .orElseThrow();
    Point size = message.getSize();
    Point popup = fix.getShell().getSize();
    assertTrue(
        message.computeSize(size.x, SWT.DEFAULT).y <= size.y && size.x < popup.x,
        "The message is cut off");
    int filled = size.y + poppedUp(Link.class).stream().mapToInt(link -> link.getSize().y).sum();
    assertTrue(popup.y - filled < 2 * fix.getSize().y, "Blank: " + (popup.y - filled));
    fix.notifyListeners(SWT.Selection, new Event());
    assertTrue(document(editor).get().contains("1100 USD/kW\n"), document(editor).get());
  }

  @Test
  void helpContentsOpensTheManualAndEveryLinkInItLeadsSomewhere() throws Exception {
    focus(open(HEAD));
    RecordingBrowser.OPENED.clear();
    press("alt+h", "h");
    Path index =
        Path.of(await(() -> RecordingBrowser.OPENED, urls -> !urls.isEmpty()).get(0).toURI());
    assertTrue(Files.readString(index).contains("<a href=\"tutorial.html#"));
    assertTrue(
        Files.readString(index.resolveSibling("reference.html"))
            .contains("<td><code>cycle_life</code></td>"));
    ITopic[] pages = HelpSystem.getTocs()[0].getTopics();
    assertEquals("/mgrid.eclipse/manual/tutorial.html", pages[0].getHref().replaceFirst("#.*", ""));
    for (ITopic each : pages) {
      Path file =
          index.resolveSibling(Path.of(each.getHref().replaceFirst("#.*", "")).getFileName());
      String html = Files.readString(file);
      for (ITopic section : each.getSubtopics()) {
        assertTrue(
            html.contains("id=\"" + section.getHref().replaceFirst(".*#", "") + '"'),
            section.getHref());
      }
      Matcher link = Pattern.compile("(?:href|src)=\"([^\":#]+)[#\"]").matcher(html);
      while (link.find()) {
        assertTrue(Files.exists(file.resolveSibling(link.group(1))), file + ": " + link.group());
      }
    }
  }

  @Test
  void theWizardCreatesTheChosenTemplateWithNoWarning() throws Throwable {
    focus(open(HEAD));
    inDialog(
        () -> press("alt+shift+n", "Down", "Return"),
        () -> {
          Text name = poppedUp(Text.class).get(0);
          name.getShell().forceActive();
          await(name::isFocusControl, focused -> focused);
          type("shop");
          await(name::getText, "shop"::equals);
          click("PV and a battery for a building");
          press("Return");
        });
    await(() -> page.getActiveEditor().getTitle(), "microgrid.mgrid"::equals);
    assertTrue(
        document((ITextEditor) page.getActiveEditor()).get().contains("\nmicrogrid Commercial"));
    IProject shop = project.getWorkspace().getRoot().getProject("shop");
    assertEquals("UTF-8", shop.getDefaultCharset(false));

    assertEquals(0, shop.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
  }

  /** This one drives the product that the build has just made, through its start script. */
  @Test
  void restartComesBackInTheSameWorkspace(@TempDir Path folder) throws Exception {
    Keyboard.xdotool("version");
    ProcessBuilder start =
        new ProcessBuilder(
            System.getProperty("mgrid.product"),
            "-configuration",
            folder.resolve("configuration").toString(),
            "-data",
            folder.resolve("restarted").toString());
    start.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process script =
        start.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
    try {
      String first = await(KeysTest::productWindow, window -> !window.isEmpty());
      Set<ProcessHandle> before = script.children().collect(Collectors.toSet());
      // Restart is the last but one entry of the menu.
      Keyboard.xdotool(
          "sleep",
          "1",
          "windowfocus",
          "--sync",
          first,
          "key",
          "alt+f",
          "sleep",
          "1",
          "key",
          "--delay",
          "100",
          "Up",
          "Up",
          "Return");
      await(() -> before.stream().noneMatch(ProcessHandle::isAlive), ended -> ended);
      await(() -> script.isAlive() ? productWindow() : "ended", window -> !window.isEmpty());
      assertTrue(script.isAlive(), Files.readString(folder.resolve("log")));
    } finally {
      script.descendants().forEach(ProcessHandle::destroyForcibly);
      script.waitFor();
    }
  }

  private static String productWindow() throws Exception {
    return Keyboard.xdotool(
        "sleep", "0.3", "search", "--onlyvisible", "--name", "^restarted - mgrid");
  }
}
