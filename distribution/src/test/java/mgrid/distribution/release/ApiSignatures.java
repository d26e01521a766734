package mgrid.distribution.release;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;

/** The public types that a caller of {@code mgrid.api} can reach, and their members. */
public final class ApiSignatures {
  private final Set<Class<?>> reached = new HashSet<>();
  private final Set<Type> visited = new HashSet<>();

  private ApiSignatures() {}

  /** Those of the package, the exception that it throws, and all that their signatures name. */
  public static Set<Class<?>> reachableTypes() {
    return reachableFrom("mgrid.api");
  }

  /** The same for any package, with those beneath it. */
  public static Set<Class<?>> reachableFrom(String root) {
    ApiSignatures walk = new ApiSignatures();
    walk.visit(BadInputException.class);
    new ClassFileImporter()
        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
        .importPackages(root)
        .forEach(type -> walk.visit(type.reflect()));
    return walk.reached;
  }

  static Stream<String> lines() {
    return reachableTypes().stream().flatMap(ApiSignatures::linesOf);
  }

  private static Stream<String> linesOf(Class<?> type) {
    List<String> lines = new ArrayList<>(List.of(form(type)));
    supertypes(type).forEach(parent -> lines.add("is a " + parent.getTypeName()));
    for (java.lang.reflect.Field field : fields(type)) {
      lines.add(scope(field) + field.getName() + ": " + field.getGenericType().getTypeName());
    }
    Stream.of(type.getConstructors()).forEach(each -> lines.add("new" + parameters(each)));
    for (Method method : methods(type)) {
      String returned = method.getGenericReturnType().getTypeName();
      lines.add(scope(method) + method.getName() + parameters(method) + ": " + returned);
    }
    if (type.isInterface() && !type.isSealed()) {
      // One line, so that a new abstract method, which breaks users' classes, changes it.
      lines.add(
          "is implemented by "
              + methods(type).stream()
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    return lines.stream()
        .map(line -> type.getName() + " " + line.replaceAll("java\\.(lang|util)\\.", ""));
  }

  private static String form(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return type.isEnum() ? "enum" : "class";
  }

  private static String scope(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Executable member) {
    String thrown =
        Stream.of(member.getExceptionTypes())
            .map(each -> " throws " + each.getName())
            .collect(Collectors.joining());
    return Stream.of(member.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"))
        + thrown;
  }

  private void visit(Type type) {
    if (!visited.add(type)) {
      return;
    }
    if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType());
      Stream.of(generic.getActualTypeArguments()).forEach(this::visit);
    } else if (type instanceof WildcardType wildcard) {
      Stream.of(wildcard.getUpperBounds()).forEach(this::visit);
      Stream.of(wildcard.getLowerBounds()).forEach(this::visit);
    } else if (type instanceof Class<?> plain && plain.isArray()) {
      visit(plain.getComponentType());
    } else if (type instanceof Class<?> plain
        && plain.getName().startsWith("mgrid.")
        && isPublic(plain)) {
      reached.add(plain);
      named(plain).forEach(this::visit);
    }
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static Stream<Type> named(Class<?> type) {
    return Stream.<Stream<? extends Type>>of(
            supertypes(type),
            Stream.of(type.getClasses()),
            Stream.ofNullable(type.getEnclosingClass()),
            fields(type).stream().map(java.lang.reflect.Field::getGenericType),
            methods(type).stream().map(Method::getGenericReturnType),
            Stream.concat(methods(type).stream(), Stream.of(type.getConstructors()))
                .flatMap(member -> Stream.of(member.getGenericParameterTypes())))
        .flatMap(types -> types);
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.getTypeName().matches("java\\.lang\\.(Object|Record|Enum.*)"));
  }

  private static List<java.lang.reflect.Field> fields(Class<?> type) {
    return Stream.of(type.getFields()).filter(each -> each.getDeclaringClass() == type).toList();
  }

  private static List<Method> methods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(each -> each.getDeclaringClass() == type && !each.isSynthetic())
        .filter(each -> !Set.of("equals", "hashCode", "toString").contains(each.getName()))
        .toList();
  }
}
