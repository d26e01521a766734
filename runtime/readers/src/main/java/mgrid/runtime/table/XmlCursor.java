package mgrid.runtime.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Objects;
import java.util.function.IntFunction;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mgrid.catalogue.problem.BadInputException;

/**
 * Walks through XML from element to element, in little memory. It reads no DOCTYPE, so a file can
 * neither define entities nor point to other files.
 */
public final class XmlCursor {
  private static final int DEEPEST = 100;

  private final Origin origin;
  private final IntFunction<BadInputException> damaged;
  private final XMLStreamReader xml;
  private int depth;

  /** The characters that the parser has taken since it last gave something back. */
  private long pending;

  /**
   * @param damaged the error for XML that is not well formed, from its line
   */
  XmlCursor(Reader text, Origin origin, IntFunction<BadInputException> damaged) throws IOException {
    this.origin = origin;
    this.damaged = damaged;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(new Bounded(fromFirstTag(text)));
    } catch (XMLStreamException e) {
      throw damaged.apply(1);
    }
  }

  /** How deep the current element lies; 0 before the first. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element inside the open one at a depth; false once that one has ended. */
  public boolean nextWithin(int outer) {
    while (depth >= outer) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** With no prefix. */
  public String name() {
    return xml.getLocalName();
  }

  /** Empty if the element has none of that name. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** All the text inside the current element, which is then left behind. */
  public String text() {
    StringBuilder text = new StringBuilder();
    int own = depth;
    while (depth >= own) {
      if (next() == XMLStreamConstants.CHARACTERS) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        FileLimits.checkCell(origin, text.length());
      }
    }
    return text.toString();
  }

  private int next() {
    int event;
    try {
      pending = 0;
      event = xml.next();
    } catch (XMLStreamException e) {
      throw damaged.apply(e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
    }
    if (event == XMLStreamConstants.DTD) {
      throw origin.error(
          "unreadable-file",
          "is XML with a DOCTYPE, which mgrid does not read",
          "remove the DOCTYPE, or download the data as CSV");
    }
    depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    if (depth > DEEPEST) {
      throw damaged.apply(line());
    }
    return event;
  }

  /** The parser takes neither a byte-order mark nor an empty line before the declaration. */
  private static Reader fromFirstTag(Reader text) throws IOException {
    PushbackReader rest = new PushbackReader(text);
    int first = rest.read();
    while (first == 0xFEFF || Character.isWhitespace(first)) {
      first = rest.read();
    }
    if (first >= 0) {
      rest.unread(first);
    }
    return rest;
  }

  /** The parser holds a whole comment or attribute in memory, however long it is. */
  private final class Bounded extends FilterReader {
    Bounded(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
      FileLimits.checkCell(origin, pending);
      int count = super.read(buffer, from, length);
      pending += count;
      return count;
    }
  }
}
