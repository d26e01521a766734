/** What an editor learns from a model's data files. */
package mgrid.ide.data;
