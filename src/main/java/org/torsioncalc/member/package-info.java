/**
 * Closed forms and design rules for one member, in any consistent units unless a rule says
 * otherwise. Start at {@code Elastic}. It uses {@code section} and {@code numerics}.
 */
package org.torsioncalc.member;
