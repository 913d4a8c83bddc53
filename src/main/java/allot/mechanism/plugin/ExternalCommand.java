package allot.mechanism.plugin;

import allot.model.Hashes;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A mechanism's name, and the words of the command that computes it. No shell reads them. */
@Internal
public record ExternalCommand(String name, List<String> words) {
  /** Reads {@code Name=python3 rule.py}. Spaces part the words, except inside quotes. */
  public static ExternalCommand parse(String text) {
    int equals = text.indexOf('=');
    List<String> words = split(text.substring(equals + 1));
    if (equals < 1 || words.isEmpty()) {
      throw new InputException(
          "cannot read --external " + Names.quote(text) + ". Write: 'Name=python3 rule.py'");
    }
    return new ExternalCommand(text.substring(0, equals).strip(), words);
  }

  private static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int at = 0; at <= command.length(); at++) {
      char letter = at < command.length() ? command.charAt(at) : ' ';
      if (quote == 0 && Character.isWhitespace(letter)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      if (quote == 0 ? letter == '\'' || letter == '"' : letter == quote) {
        quote = quote == 0 ? letter : 0;
      } else {
        word.append(letter);
      }
    }
    if (quote != 0) {
      throw new InputException("a quote is not closed in --external " + Names.quote(command));
    }
    return words;
  }

  /** Refuses a script that is not there, which the interpreter would report as a crash. */
  void requireScripts() {
    for (String word : words.subList(1, Math.min(2, words.size()))) {
      if (word.matches("[^-].*\\.(py|R|jl|js|rb|pl|sh)") && !new File(word).exists()) {
        throw new InputException("cannot start " + name + ": there is no file " + word);
      }
    }
  }

  /** Hashes the words, with the content of each that names a file in place of its name. */
  String hash() {
    return Hashes.sha256(
        words.stream()
            .map(
                word ->
                    new File(word).isFile()
                        ? Hashes.sha256(PluginFile.read(new File(word).toPath()).bytes())
                        : word)
            .collect(Collectors.joining("\n")));
  }

  /** Returns the text that {@link #parse} reads, without this machine's folders. */
  public String portable() {
    return name
        + "="
        + words.stream()
            .map(ExternalCommand::portable)
            .map(ExternalCommand::quoted)
            .collect(Collectors.joining(" "));
  }

  /** Cuts an absolute path, alone or after an option's =, down to its last name. */
  public static String portable(String word) {
    int start = word.startsWith("-") ? word.indexOf('=') + 1 : 0;
    File file = new File(word.substring(start));
    return file.isAbsolute() ? word.substring(0, start) + file.getName() : word;
  }

  private static String quoted(String word) {
    return word.matches("[^\\s'\"]+") ? word : '"' + word.replace("\"", "\"'\"'\"") + '"';
  }
}
