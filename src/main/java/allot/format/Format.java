package allot.format;

import allot.model.Internal;

/** A form of output. */
@Internal
public enum Format {
  TEXT,
  JSON,
  CSV,
  MARKDOWN,
  LATEX
}
