package allot.search.work.spark;

import allot.model.InputException;
import allot.model.Names;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/** Spark's settings. Whatever the user has set, as a spark.* property, stays as it is. */
final class SparkSetup {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String HOST = "(\\[[0-9a-fA-F:]+]|[\\w.-]+):[0-9]{1,5}";
  private static final String OWN_HOST = "(localhost|127(\\.[0-9]+){3}|\\[::1]):[0-9]+";
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[(\\*|[1-9][0-9]{0,3})(, ?[1-9][0-9]?)?])?");
  private static final Pattern STANDALONE = Pattern.compile("spark://" + HOST + "(," + HOST + ")*");
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("spark://" + OWN_HOST + "(," + OWN_HOST + ")*");

  private SparkSetup() {}

  static SparkConf configure(String master, boolean verbose) {
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    boolean local = LOCAL.matcher(master).matches();
    boolean loopback = local || ON_THIS_MACHINE.matcher(master).matches();
    if (!submitted && !local && !STANDALONE.matcher(master).matches()) {
      throw new InputException(
          "--spark takes local[K] or spark://HOST:PORT, not %s. For other clusters use spark-submit."
              .formatted(Names.quote(master)));
    }
    boolean addressed =
        System.getenv("SPARK_LOCAL_IP") != null
            || System.getProperty("spark.driver.host") != null
            || System.getProperty("spark.driver.bindAddress") != null;
    if (!submitted && !loopback && !addressed) {
      throw new InputException(
          "executors on other machines must reach this one, and allot listens only on loopback."
              + " Set SPARK_LOCAL_IP to the address to listen on.");
    }
    if (!submitted && System.getProperty("log4j2.configurationFile") == null) {
      System.setProperty("allot.spark.log", verbose ? "info" : "off");
      System.setProperty("log4j2.configurationFile", "classpath:allot/spark-log4j2.properties");
    }
    SparkConf conf = new SparkConf().setMaster(master);
    conf.setIfMissing("spark.app.name", "allot");
    conf.setIfMissing("spark.ui.enabled", "false");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (submitted && !verbose) {
      conf.setIfMissing("spark.log.level", "WARN");
    }
    if (loopback && !addressed) {
      conf.set("spark.driver.host", LOOPBACK).set("spark.driver.bindAddress", LOOPBACK);
    }
    if (!local && !submitted) {
      String users = conf.get("spark.jars", "");
      conf.set("spark.jars", String.join(",", ownJars()) + (users.isEmpty() ? "" : "," + users));
    }
    return conf;
  }

  /** Returns allot's jar and the libraries that its manifest names, for the executors. */
  private static List<String> ownJars() {
    try {
      URI own = SparkSetup.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      List<String> jars = new ArrayList<>(List.of(own.toString()));
      try (JarFile jar = new JarFile(Path.of(own).toFile())) {
        String libraries =
            jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        for (String name : libraries == null ? List.<String>of() : List.of(libraries.split(" "))) {
          if (Files.isRegularFile(Path.of(own.resolve(name)))) {
            jars.add(own.resolve(name).toString());
          }
        }
      }
      return jars;
    } catch (IOException | URISyntaxException e) {
      throw new InputException("allot must run from its jar to be sent to a cluster", e);
    }
  }
}
