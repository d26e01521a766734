package mgrid.catalogue;

/** A fact that a kind declares about itself, so that no other code needs a list of kinds. */
public enum Trait {
  /** Power flows between it and a bus. */
  ON_A_BUS,
  /** Its rating is generating capacity. */
  GENERATES,
  /** Scaling its output by its availability hides no outage that matters. */
  DERATES_FAIRLY,
  /** It belongs to a microgrid with its own tie to the grid, and cannot stand in a plant. */
  NOT_IN_A_PLANT
}
