import { changesAnything, directionsOf, opensToPublic } from "../compare/compare";
import { blockersOf } from "../rules/rule-changes";
import type { ChangeAnalysis } from "./change-analysis";

/** The kinds of change on which `diff --fail-on` can fail. */
export const GATES = ["loss", "gain", "any", "rule", "public", "weakening"] as const;
export type Gate = (typeof GATES)[number];

const FAILS: Record<Gate, (analysis: ChangeAnalysis) => boolean> = {
  loss: ({ comparison }) => directionsOf(comparison).loss,
  gain: ({ comparison }) => directionsOf(comparison).gain,
  any: ({ comparison }) => changesAnything(comparison),
  rule: ({ rules }) => blockersOf(rules).length > 0,
  public: ({ comparison }) => opensToPublic(comparison),
  weakening: ({ rules }) => rules.weakenings.length > 0,
};

export function failedGates(analysis: ChangeAnalysis, gates: readonly Gate[]): Gate[] {
  return gates.filter((gate) => FAILS[gate](analysis));
}
