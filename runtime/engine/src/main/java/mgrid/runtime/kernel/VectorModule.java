package mgrid.runtime.kernel;

/**
 * The JDK's Vector API. Java prints a warning, and starts more slowly, if its command line names an
 * incubator module. So the module is loaded when it is first needed, in the way that the JDK loads
 * its own agents. That takes {@code --add-exports=java.base/jdk.internal.module=ALL-UNNAMED}, or
 * the same in the jar's manifest.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final boolean IS_USABLE = load();

  private VectorModule() {}

  static boolean isUsable() {
    return IS_USABLE;
  }

  private static boolean load() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules", true, null)
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      ClassLoader jdk = ClassLoader.getPlatformClassLoader();
      Object species =
          jdk.loadClass(NAME + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
      Object lanes = jdk.loadClass(NAME + ".VectorSpecies").getMethod("length").invoke(species);
      return Batch.VECTOR % (Integer) lanes == 0;
    } catch (ReflectiveOperationException | LinkageError absent) {
      return false; // The plain loops give the same results.
    }
  }
}
