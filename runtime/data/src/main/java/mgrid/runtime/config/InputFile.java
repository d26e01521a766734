package mgrid.runtime.config;

import mgrid.runtime.io.Digests;

/**
 * A model, library or data file that a configuration was made from.
 *
 * @param path relative to the model's folder, with forward slashes; or the name of a built-in
 *     library, such as {@code mgrid:parts}
 */
public record InputFile(String path, String sha256) {
  /**
   * A model or a library. Line ends do not count, as git changes them from one system to another.
   */
  public static InputFile ofText(String path, String text) {
    return new InputFile(path, Digests.of(text.replace("\r\n", "\n")));
  }
}
