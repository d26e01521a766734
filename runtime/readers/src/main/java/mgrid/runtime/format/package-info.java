/** Recognises a file's format, such as EPW, TMY3 or ERA5. */
package mgrid.runtime.format;
