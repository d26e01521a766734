/** Expands scenarios and sweeps into cases, with their goals and requirements. */
package mgrid.dsl.study;
