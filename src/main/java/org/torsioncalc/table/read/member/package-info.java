/**
 * Reads one row of a table of segments as a member: its section, moduli, strengths and heating.
 * Start at {@code MemberReader}. It uses {@code table.read.row} and the mechanics.
 */
package org.torsioncalc.table.read.member;
