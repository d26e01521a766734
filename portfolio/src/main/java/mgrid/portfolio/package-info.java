/** Optimizes one model for each row of a table of sites, and resumes where a run was stopped. */
package mgrid.portfolio;
