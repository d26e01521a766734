/** The physics of each kind of part in one step. */
package mgrid.runtime.component;
