/** What a tariff charges, and the bill that follows from a year's meter readings. */
package mgrid.runtime.tariff;
