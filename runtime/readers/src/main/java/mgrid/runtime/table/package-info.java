/** Splits text files and workbooks into rows, cells and columns. */
package mgrid.runtime.table;
