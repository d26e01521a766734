/** Networks and their AC power flow. Where a name gives no unit, values are per unit or radians. */
package mgrid.runtime.network;
