/** The first run that scripts/try shows. Start at {@code Trial}. It uses {@code tools.office}. */
package org.torsioncalc.tools.trial;
