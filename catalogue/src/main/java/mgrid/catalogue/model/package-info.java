/** A case as the engine gets it: parts, values, decisions, goals and requirements. */
package mgrid.catalogue.model;
