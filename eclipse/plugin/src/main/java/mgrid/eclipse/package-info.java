/** The plug-in's entry points in the workbench. */
package mgrid.eclipse;
