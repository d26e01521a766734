/** Recognises the layouts of weather services, such as EPW and TMY3. */
package mgrid.runtime.format;
