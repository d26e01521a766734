/** What a run found. These records are the fields of the JSON result. */
package mgrid.runtime.result;
