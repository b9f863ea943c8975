package org.apache.flink.python.util;

import org.apache.commons.cli.CommandLine;
import org.apache.flink.configuration.Configuration;

/** The SQL client loads this class at its start. The real one comes with all of PyFlink. */
public final class PythonDependencyUtils {
  public static Configuration parsePythonDependencyConfiguration(CommandLine line) {
    return new Configuration();
  }
}
