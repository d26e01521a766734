/** Plants at the nodes of a network, joined by a power flow. */
package mgrid.runtime.siting;
