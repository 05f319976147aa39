/** A shared rule has the same categorical colour in every figure of every study. */
export const RULE_COLOURS = { discrepancy: 0, gcv: 1, lcurve: 2, quasiOptimality: 3, ncp: 4, best: 5, apriori: 6 };

/** The colours that are left, for a study's own rules. */
const OWN_COLOURS = [7, 8];

export function ruleColour(rule: string, ownRules: readonly string[]): number {
  const shared: Partial<Record<string, number>> = RULE_COLOURS;
  return shared[rule] ?? OWN_COLOURS[ownRules.indexOf(rule) % OWN_COLOURS.length];
}
