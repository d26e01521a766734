package mgrid.eclipse.editor;

import mgrid.ide.help.Help;

/** Help in the little HTML that Eclipse's plain pop-ups understand. */
public final class HelpHtml {
  private HelpHtml() {}

  public static String of(Help help) {
    StringBuilder html =
        new StringBuilder("<b>" + escape(help.title()) + "</b><br>" + escape(help.meaning()));
    html.append(help.facts().isEmpty() ? "" : "<br>");
    help.facts()
        .forEach(fact -> html.append("<br><b>" + fact.name() + ":</b> " + escape(fact.text())));
    return html.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
