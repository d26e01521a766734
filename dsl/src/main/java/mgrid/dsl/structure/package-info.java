/** Declarations, templates, imports and what each name means. */
package mgrid.dsl.structure;
