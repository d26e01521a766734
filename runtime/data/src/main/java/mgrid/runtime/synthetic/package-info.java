/** Years of sun, wind and load that are made from monthly means. */
package mgrid.runtime.synthetic;
