/**
 * Why an input gets no answer. Start at {@code Refusal}, which every package throws and a cell
 * shows as an error. It uses nothing else.
 */
package org.torsioncalc.fault;
