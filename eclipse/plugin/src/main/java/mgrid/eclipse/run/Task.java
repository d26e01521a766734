package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import mgrid.runtime.study.StudyProgress;

/**
 * Something that the menu does with a model.
 *
 * @param doing as in "Optimizing"
 * @param work runs off the UI thread, and stops when that is interrupted
 */
record Task(String doing, Path model, Function<Consumer<StudyProgress>, Outcome> work) {}
