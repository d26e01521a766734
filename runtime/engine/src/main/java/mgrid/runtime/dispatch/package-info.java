/** The rules that decide who supplies and who takes power in a step. */
package mgrid.runtime.dispatch;
