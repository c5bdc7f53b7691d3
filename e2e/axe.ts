import { AxeBuilder } from "@axe-core/playwright";

/** The serious violations, of every rule or of one. */
export async function axeFaults(page, rule) {
  // No page has frames, and only violations are read: axe need not open a second page, nor describe what passes.
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"], runOnly: rule && [rule] });
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id} at ${nodes[0].html}`);
}
