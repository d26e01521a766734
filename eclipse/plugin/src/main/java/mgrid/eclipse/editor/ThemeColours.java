package mgrid.eclipse.editor;

import java.util.Locale;
import mgrid.eclipse.workbench.Services;
import mgrid.ide.text.Role;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;

/** The colours of the current theme, which the user can change under Colors and Fonts. */
public final class ThemeColours {
  private static final int DOT_PIXELS = 16;

  private ThemeColours() {}

  static ColorRegistry registry() {
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  }

  static boolean has(String colourId) {
    return colourId.startsWith(Services.PLUGIN_ID);
  }

  static TextAttribute styleOf(Role role) {
    int font =
        switch (role) {
          case KEYWORD, KIND -> SWT.BOLD;
          case UNIT, CHOICE -> SWT.ITALIC;
          default -> SWT.NORMAL;
        };
    return new TextAttribute(colourOf(role), null, font);
  }

  /** A dot in a role's colour. The workbench disposes of it. */
  public static Image iconOf(Role role) {
    RGB colour = colourOf(role).getRGB();
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Services.PLUGIN_ID + colour;
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ImageDescriptor.createFromImageDataProvider(
              zoom -> dot(colour, DOT_PIXELS * zoom / 100)));
    }
    return images.get(key);
  }

  private static Color colourOf(Role role) {
    return registry().get(Services.PLUGIN_ID + "." + role.name().toLowerCase(Locale.ROOT));
  }

  private static ImageData dot(RGB colour, int size) {
    ImageData dot = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    double middle = (size - 1) / 2.0;
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        double cover = size / 4.0 + 0.5 - Math.hypot(x - middle, y - middle);
        dot.setPixel(x, y, dot.palette.getPixel(colour));
        dot.setAlpha(x, y, (int) (255 * Math.max(0, Math.min(1, cover))));
      }
    }
    return dot;
  }
}
