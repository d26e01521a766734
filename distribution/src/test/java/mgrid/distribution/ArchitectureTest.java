package mgrid.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.distribution.Sources.SourceFile;
import mgrid.distribution.release.ApiSignatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the code to docs/architecture.md, whose table of modules it reads. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("mgrid");

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(?:extension )?(mgrid[a-z0-9.]*\\.[A-Z]\\w*)");

  /** A row that says this may also use the types in the signatures of the modules that it lists. */
  private static final String WITH_EXPOSED = "and the types in";

  /** One row of the table. */
  record Row(String module, List<String> uses, boolean withExposed) {}

  static List<Row> table() throws IOException {
    return Files.readAllLines(Checkout.ROOT.resolve("docs/architecture.md")).stream()
        .dropWhile(line -> !line.startsWith("| Module |"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> line.split("\\|"))
        .map(
            cells ->
                new Row(quoted(cells[1]).get(0), quoted(cells[3]), cells[3].contains(WITH_EXPOSED)))
        .toList();
  }

  @Test
  void theTableHasOneRowForEachModule() throws IOException {
    assertThat(table())
        .extracting(Row::module)
        .containsExactlyInAnyOrderElementsOf(
            Sources.ALL.stream().map(SourceFile::module).distinct().toList());
  }

  @Test
  void aRowUsesOnlyTheRowsAboveIt() throws IOException {
    List<String> above = new ArrayList<>();
    for (Row row : table()) {
      assertThat(row.uses()).as(row.module()).isSubsetOf(above);
      above.add(row.module());
    }
  }

  @ParameterizedTest
  @MethodSource("table")
  void aModuleUsesExactlyWhatItsRowLists(Row row) {
    Set<String> exposed =
        row.uses().stream()
            .filter(module -> row.withExposed())
            .flatMap(module -> ApiSignatures.reachableFrom(rootPackageOf(module)).stream())
            .map(Class::getName)
            .collect(Collectors.toSet());
    Map<String, Set<String>> typesByModule =
        Sources.ALL.stream()
            .filter(file -> file.module().equals(row.module()))
            .flatMap(ArchitectureTest::typesUsedBy)
            .distinct()
            .filter(type -> !exposed.contains(type) || row.uses().contains(moduleOf(type)))
            .collect(Collectors.groupingBy(ArchitectureTest::moduleOf, Collectors.toSet()));
    typesByModule.remove(row.module());
    assertThat(typesByModule).containsOnlyKeys(row.uses());
  }

  @Test
  void noPackagesFormACycle() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (SourceFile file : Sources.ALL) {
      String from = unitOf(file.type());
      typesUsedBy(file)
          .map(ArchitectureTest::unitOf)
          .filter(to -> !to.equals(from))
          .forEach(to -> uses.computeIfAbsent(from, key -> new TreeSet<>()).add(to));
    }
    // A package that uses none of the rest, or that none of the rest uses, is on no cycle.
    int before;
    do {
      before = uses.size();
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
      uses.values().removeIf(Set::isEmpty);
      uses.keySet()
          .retainAll(uses.values().stream().flatMap(Set::stream).collect(Collectors.toSet()));
    } while (uses.size() < before);
    assertThat(uses).as("packages on a cycle, with those that they use").isEmpty();
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    List<String> described =
        Sources.ALL.stream()
            .filter(
                file ->
                    file.type().endsWith(".package-info")
                        && file.text().matches("(?s)/\\*\\*[\\s*]+\\w.*"))
            .map(file -> Sources.packageOf(file.type()))
            .toList();
    assertThat(Sources.ALL.stream().map(file -> Sources.packageOf(file.type())).distinct())
        .isSubsetOf(described);
  }

  @Test
  void theCatalogueKnowsOnlyJava() {
    classes()
        .that()
        .resideInAPackage("mgrid.catalogue..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("mgrid.catalogue..", "java..", "org.jspecify..")
        .check(CODE);
  }

  @ParameterizedTest(name = "{0} does not know {1}")
  @CsvSource({
    "mgrid.runtime, org.eclipse com.google.inject",
    "mgrid.runtime.search, mgrid.runtime.simulation mgrid.runtime.component mgrid.runtime.kernel",
    "mgrid.runtime.economics, mgrid.runtime.simulation mgrid.runtime.dispatch mgrid.runtime.search",
    "mgrid.report, org.eclipse",
    "mgrid.api, picocli org.apache.maven"
  })
  void aPackageKeepsToItsOwnConcerns(String module, String strangers) {
    noClasses()
        .that()
        .resideInAPackage(module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(strangers.split(" ")).map(name -> name + "..").toArray(String[]::new))
        .check(CODE);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("mgrid.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CODE);
  }

  /** Its imports, and where it is compiled with this test, all that its class refers to. */
  private static Stream<String> typesUsedBy(SourceFile file) {
    Stream<String> compiled =
        CODE.stream()
            .filter(type -> outermost(type).equals(file.type()))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> outermost(dependency.getTargetClass().getBaseComponentType()))
            .filter(type -> type.startsWith("mgrid."));
    return Stream.concat(
        IMPORT.matcher(file.text()).results().map(each -> each.group(1)), compiled);
  }

  private static String outermost(JavaClass type) {
    int nested = type.getName().indexOf('$');
    return nested < 0 ? type.getName() : type.getName().substring(0, nested);
  }

  /** Generated packages have no source, and belong to the module of the package above them. */
  private static String moduleOf(String name) {
    String parent = Sources.packageOf(name);
    return Sources.ALL.stream()
        .filter(file -> Sources.packageOf(file.type()).equals(parent))
        .map(SourceFile::module)
        .findFirst()
        .orElseGet(() -> moduleOf(parent));
  }

  private static String rootPackageOf(String module) {
    return Sources.ALL.stream()
        .filter(file -> file.module().equals(module))
        .map(file -> Sources.packageOf(file.type()))
        .min(Comparator.comparingInt(String::length))
        .orElseThrow();
  }

  /** A type's package. Promised types of two packages name each other, so those count as one. */
  private static String unitOf(String type) {
    String name = Sources.packageOf(type);
    return name.equals("mgrid.catalogue.model") ? "mgrid.catalogue" : name;
  }

  private static List<String> quoted(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(each -> each.group(1)).toList();
  }
}
