package org.torsioncalc.calc;

import com.sun.star.lang.XServiceInfo;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.torsioncalc.calc.office.FastCalls;
import org.torsioncalc.sheet.Catalogue;
import org.torsioncalc.sheet.Rehearsal;

/**
 * The UNO component behind the cell functions. It does not list com.sun.star.sheet.AddIn, which
 * would start Java for every spreadsheet; CalcAddIns.xcu tells Calc about it instead.
 */
public final class AddIn extends FunctionMethods implements XServiceInfo {

  public AddIn(XComponentContext context) {
    FastCalls.request(context);
    Rehearsal.start();
  }

  @Override
  Object call(String function, Object... arguments) {
    @Nullable Object[] plain = new Object[arguments.length];
    for (int i = 0; i < plain.length; i++) {
      plain[i] = plain(arguments[i]);
    }
    return Rehearsal.pausedResult(() -> Catalogue.named(function).call(plain));
  }

  /** An omitted argument comes as a void Any; a program may pass rows of primitives. */
  private static @Nullable Object plain(@Nullable Object argument) {
    Object value = argument instanceof Any any ? any.getObject() : argument;
    if (value instanceof double[][] rows) {
      return Arrays.stream(rows)
          .map(row -> Arrays.stream(row).boxed().toArray())
          .toArray(Object[][]::new);
    }
    return value;
  }

  @Override
  public String getImplementationName() {
    return AddIn.class.getName();
  }

  @Override
  public boolean supportsService(String name) {
    return Catalogue.SERVICE.equals(name);
  }

  @Override
  public String[] getSupportedServiceNames() {
    return new String[] {Catalogue.SERVICE};
  }
}
