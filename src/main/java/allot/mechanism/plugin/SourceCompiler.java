package allot.mechanism.plugin;

import allot.mechanism.Mechanism;
import allot.model.InputException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.apache.commons.numbers.core.NativeOperators;
import org.apache.commons.numbers.fraction.BigFraction;

/** Compiles one source file in memory. */
final class SourceCompiler {
  private static final int ERRORS_SHOWN = 3;

  private SourceCompiler() {}

  /** Returns the file's classes, by name. None has been initialised. */
  static List<Class<?>> compile(PluginFile file) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "compiling " + file.name() + " needs a JDK. Set JAVA_HOME to one, or give a jar.");
    }
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    List<String> options =
        List.of("-proc:none", "-implicit:none", "-sourcepath", "", "-classpath", classPath());
    try (Memory memory = new Memory(compiler.getStandardFileManager(problems, Locale.ROOT, null))) {
      if (!compiler
          .getTask(Writer.nullWriter(), memory, problems, options, null, List.of(new Source(file)))
          .call()) {
        throw new InputException(errors(file, problems));
      }
      return new Loader(memory.classes).loadAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException | SecurityException e) {
      throw new InputException("cannot load " + file.name() + ": " + e.getMessage(), e);
    }
  }

  /** In a container or on Spark, allot is not on Java's own class path. */
  private static String classPath() {
    List<String> entries = new ArrayList<>();
    for (Class<?> needed : List.of(Mechanism.class, BigFraction.class, NativeOperators.class)) {
      CodeSource source = needed.getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation().getProtocol().equals("file")) {
        try {
          entries.add(Path.of(source.getLocation().toURI()).toString());
        } catch (URISyntaxException e) {
          entries.add(source.getLocation().getPath());
        }
      }
    }
    entries.add(System.getProperty("java.class.path", ""));
    entries.removeIf(String::isEmpty);
    return String.join(File.pathSeparator, entries);
  }

  private static String errors(PluginFile file, DiagnosticCollector<JavaFileObject> problems) {
    StringBuilder text = new StringBuilder(file.name() + " does not compile");
    problems.getDiagnostics().stream()
        .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
        .limit(ERRORS_SHOWN)
        .forEach(
            problem ->
                text.append("\n  line ")
                    .append(problem.getLineNumber())
                    .append(": ")
                    .append(
                        problem
                            .getMessage(Locale.ROOT)
                            .replaceAll("\\R\\s*", "; ")
                            .replaceAll(" +", " ")));
    return text.toString();
  }

  private static final class Source extends SimpleJavaFileObject {
    private final PluginFile file;

    Source(PluginFile file) {
      super(URI.create("memory:/" + file.name().replaceAll("[^A-Za-z0-9_.$]", "_")), Kind.SOURCE);
      this.file = file;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return new String(file.bytes(), StandardCharsets.UTF_8).replaceFirst("^\\x{FEFF}", "");
    }

    /** As with {@code java Rule.java}, a public class need not be named after its file. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class Memory extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    Memory(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/output" + kind.extension), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
        }
      };
    }
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes;

    Loader(Map<String, ByteArrayOutputStream> classes) {
      super(Mechanism.class.getClassLoader());
      this.classes = classes;
    }

    List<Class<?>> loadAll() throws ClassNotFoundException {
      List<Class<?>> all = new ArrayList<>();
      for (String name : classes.keySet()) {
        all.add(loadClass(name));
      }
      return all;
    }

    /** The file's own classes come first: a stale one of the same name must not stand in. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      ByteArrayOutputStream code = classes.get(name);
      if (code == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, code.toByteArray(), 0, code.size());
      }
    }
  }
}
