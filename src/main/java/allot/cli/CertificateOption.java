package allot.cli;

import allot.claim.Claim;
import allot.evidence.ProofRecord;
import allot.format.OutputFiles;
import allot.model.InputException;
import allot.model.UndecidedException;
import allot.search.Outcome;
import allot.search.refine.Certificate;
import allot.search.work.Stop;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option --certificate. */
final class CertificateOption {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "If the claim holds, write its refinement tree for 'allot check', as in proof.cert.gz.")
  private @Nullable Path file;

  private @Nullable Certificate certificate;

  /** Refuses, before the search, a certificate that could not be written. */
  void prepare(Claim claim, int nmax, boolean severalClaims) {
    if (file == null) {
      return;
    }
    if (severalClaims) {
      throw new InputException("--certificate takes one claim, so it does not go with --all");
    }
    if (Files.isDirectory(file)) {
      throw new InputException("--certificate needs a file's name, but " + file + " is a folder");
    }
    certificate = new Certificate(claim, nmax);
    OutputFiles.requireWritable(file.toAbsolutePath().resolveSibling(""));
  }

  /** Writes the certificate, if one was asked for and the claim holds. */
  void write(ProofRecord record, Output output) {
    Certificate trees = certificate;
    if (file == null || trees == null) {
      return;
    }
    if (record.result().outcome() != Outcome.HOLDS) {
      output.note("No certificate was written: one exists only for a claim that holds.");
      return;
    }
    Stop stop = Interruption.watch();
    try {
      OutputFiles.write(file, out -> trees.writeTo(out, stop));
    } catch (Stop.Abandoned e) {
      throw new UndecidedException("no certificate was written: " + stop.reason(), e);
    }
    output.note("Wrote the certificate " + file);
  }
}
