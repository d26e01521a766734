package mgrid.runtime.simulation;

import mgrid.runtime.kernel.ProjectYear;

/** A design in one year of the project. */
record DesignYear(double[] design, ProjectYear year) {}
