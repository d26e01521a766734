/** The search algorithms. They know only decisions and scores. */
package mgrid.runtime.search;
