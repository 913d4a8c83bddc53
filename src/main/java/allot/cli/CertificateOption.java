package allot.cli;

import allot.claim.Claim;
import allot.evidence.ProofRecord;
import picocli.CommandLine.Command;

/** The option --certificate. */
@Command
final class CertificateOption {
  /** Refuses, before the search, a certificate that could not be written. */
  void prepare(Claim claim, int nmax, boolean severalClaims) {}

  /** Writes the certificate, if one was asked for and the claim holds. */
  void write(ProofRecord record, Output output) {}
}
