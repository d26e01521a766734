/** States a microgrid's operation as a linear programme, and asks a planner to solve it. */
package mgrid.runtime.linear;
