/** Makes the manual in Help from the project's docs, when the plug-in is built. */
package mgrid.eclipse.manual;
