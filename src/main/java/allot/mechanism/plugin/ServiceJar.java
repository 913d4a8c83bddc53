package allot.mechanism.plugin;

import allot.mechanism.Mechanism;
import allot.mechanism.PriorityRule;
import allot.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A jar that names its mechanisms in META-INF/services. It is opened from a private copy. */
final class ServiceJar implements AutoCloseable {
  private final String name;
  private final Path copy;
  private final URLClassLoader loader;

  ServiceJar(PluginFile file) {
    name = file.name();
    try {
      copy = Files.createTempFile("allot-plugin-", ".jar");
      copy.toFile().deleteOnExit();
      Files.write(copy, file.bytes());
      loader =
          new URLClassLoader(new URL[] {copy.toUri().toURL()}, Mechanism.class.getClassLoader());
    } catch (IOException e) {
      throw new InputException("cannot copy " + name + " to the temporary folder: " + e, e);
    }
  }

  /** Returns the classes that it provides. None has been initialised. */
  List<Class<?>> providers() {
    try {
      new JarFile(copy.toFile()).close();
      return Stream.of(Mechanism.class, PriorityRule.class)
          .flatMap(service -> ServiceLoader.load(service, loader).stream())
          .<Class<?>>map(ServiceLoader.Provider::type)
          .filter(type -> loader.equals(type.getClassLoader()))
          .distinct()
          .toList();
    } catch (IOException e) {
      throw new InputException(name + " is not a jar: " + e.getMessage(), e);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("cannot load " + name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try {
      loader.close();
      Files.deleteIfExists(copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
