package mgrid.dsl.xtext;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/**
 * Gives Xtext the diagnostics of an {@link Analysis}. An issue's data holds four strings for each
 * fix: its title, offset, length and replacement.
 */
public final class ResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    if (resource.getContents().isEmpty()) {
      return List.of();
    }
    String text = Spans.sourceOf(resource.getContents().get(0)).text();
    URI uri = resource.getURI();
    Source source =
        uri.isFile()
            ? Source.ofFile(Path.of(uri.toFileString()), text)
            : Source.ofText(uri.toString(), text);
    return Analysis.of(source).diagnosticsOfMainFile().stream()
        .map(each -> issue(each, uri))
        .toList();
  }

  private static Issue issue(Diagnostic diagnostic, URI uri) {
    Span span = diagnostic.span();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(
        switch (diagnostic.problem().severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    issue.setType(CheckType.FAST);
    issue.setCode(diagnostic.problem().code());
    issue.setMessage(diagnostic.problem().message());
    issue.setSyntaxError(diagnostic.problem().code().equals(Code.SYNTAX.id()));
    issue.setUriToProblem(uri);
    issue.setOffset(span.start());
    issue.setLength(span.end() - span.start());
    issue.setLineNumber(span.line());
    issue.setColumn(span.column());
    issue.setLineNumberEnd(span.atEnd().line());
    issue.setColumnEnd(span.atEnd().column());
    issue.setData(
        diagnostic.fixes().stream().flatMap(ResourceValidator::data).toArray(String[]::new));
    return issue;
  }

  private static Stream<String> data(Diagnostic.Fix fix) {
    Span span = fix.span();
    return Stream.of(
        fix.title(),
        String.valueOf(span.start()),
        String.valueOf(span.end() - span.start()),
        fix.replacement());
  }
}
