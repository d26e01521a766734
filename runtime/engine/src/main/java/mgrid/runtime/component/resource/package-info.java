/** PV and wind output from the site's weather. */
package mgrid.runtime.component.resource;
