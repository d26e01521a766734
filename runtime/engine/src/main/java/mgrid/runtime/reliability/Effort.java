package mgrid.runtime.reliability;

/** How thoroughly outages are explored. */
public enum Effort {
  /** Few states or samples: enough to guide a search, never to report. */
  COARSE,
  /** Fewer outage states that give almost the same figures; every sample. */
  CLOSE,
  /** What the model asks for. */
  FULL,
  /** As many samples again, which no search has met. */
  FRESH
}
