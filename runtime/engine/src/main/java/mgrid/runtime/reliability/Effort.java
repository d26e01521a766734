package mgrid.runtime.reliability;

/** How thoroughly outages and years are explored. */
public enum Effort {
  /** Few states, samples or years: enough to guide a search, never to report. */
  COARSE,
  /** Fewer outage states or years that give almost the same figures; every sample. */
  CLOSE,
  /** What the model asks for. */
  FULL,
  /** As many samples again, which no search has met. */
  FRESH
}
