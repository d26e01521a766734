package mgrid.eclipse.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.ide.text.Workspace;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;

/** Leads between the services' paths and Eclipse's files, buffers and documents. */
public final class WorkspaceFiles implements Workspace {

  /** What a document holds now. */
  public static Source sourceOf(IDocument document) {
    String text = document.get();
    return pathOf(document)
        .map(file -> Source.ofFile(file, text))
        .orElseGet(() -> Source.ofText("the model", text));
  }

  public static Optional<Path> pathOf(IDocument document) {
    return Optional.ofNullable(ITextFileBufferManager.DEFAULT.getTextFileBuffer(document))
        .flatMap(WorkspaceFiles::pathOf);
  }

  public static Optional<Path> pathOf(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore())
        .map(IFileStore::toURI)
        .map(URIUtil::toPath)
        .map(location -> location.toFile().toPath());
  }

  /** Empty for a file that is not on a local disk. */
  public static Optional<Path> pathOf(IResource resource) {
    return Optional.ofNullable(resource.getLocation()).map(location -> location.toFile().toPath());
  }

  /** Empty for a file outside the workspace. */
  public static Optional<IFile> fileOf(Path path) {
    IPath location = IPath.fromOSString(path.toAbsolutePath().normalize().toString());
    return Optional.ofNullable(
            ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(location))
        .filter(IFile::exists);
  }

  public static boolean isModel(IDocument document) {
    return pathOf(document).filter(file -> file.toString().endsWith(EXTENSION)).isPresent();
  }

  /** A copy that a build made, or that is in a hidden folder, is not one of the user's models. */
  public static boolean isModel(IResource resource) {
    return resource instanceof IFile
        && resource.getName().endsWith(EXTENSION)
        && !resource.isDerived(IResource.CHECK_ANCESTORS)
        && Stream.of(resource.getProjectRelativePath().segments())
            .noneMatch(name -> name.startsWith(".") || BUILD_FOLDERS.contains(name));
  }

  /** Of every open project. */
  public static List<IFile> models() {
    List<IFile> models = new ArrayList<>();
    try {
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              proxy -> {
                if (proxy.getName().endsWith(EXTENSION) && isModel(proxy.requestResource())) {
                  models.add((IFile) proxy.requestResource());
                }
                return !proxy.isDerived();
              },
              IResource.NONE);
    } catch (CoreException e) {
      Services.log(e);
    }
    return models;
  }

  /** The document of a file that is open in an editor. */
  public static Optional<IDocument> documentOf(Path file) {
    Optional<Path> wanted = Optional.of(ModelFiles.identity(file));
    return buffers()
        .filter(buffer -> pathOf(buffer).map(ModelFiles::identity).equals(wanted))
        .flatMap(buffer -> Stream.ofNullable(buffer.getDocument()))
        .findFirst();
  }

  @Override
  public Optional<String> openText(Path file) {
    return documentOf(file).map(IDocument::get);
  }

  @Override
  public List<Path> modelFiles() {
    return Stream.concat(
            models().stream().flatMap(file -> pathOf(file).stream()),
            buffers()
                .flatMap(buffer -> pathOf(buffer).stream())
                .filter(file -> file.toString().endsWith(EXTENSION)))
        .distinct()
        .toList();
  }

  private static Stream<ITextFileBuffer> buffers() {
    ITextFileBufferManager manager = ITextFileBufferManager.DEFAULT;
    return Stream.concat(
            Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
        .filter(ITextFileBuffer.class::isInstance)
        .map(ITextFileBuffer.class::cast);
  }
}
