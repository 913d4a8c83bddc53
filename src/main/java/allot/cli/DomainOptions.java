package allot.cli;

import allot.search.Domain;
import picocli.CommandLine.Option;

/** The option --domain. */
final class DomainOptions {
  @Option(
      names = "--domain",
      paramLabel = "DOMAIN",
      description = "all (default), single-peaked, or types:K for at most K distinct rankings.")
  private String name = Domain.ALL.name();

  Domain domain() {
    return Domain.parse(name);
  }
}
