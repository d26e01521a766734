/** Solves the engine's linear programmes with OR-Tools, and sizes a design by cutting planes. */
package mgrid.runtime.planner;
