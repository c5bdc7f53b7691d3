import { ok, strictEqual } from "node:assert";
import type { Page } from "@playwright/test";
import { median } from "../processes";
import { PEER_PATHS, type Site } from "./site";

const RUNS = 21;

type Peer = keyof typeof PEER_PATHS;

interface Opening {
  ms: number;
  /** "role, resource" and its level of access, for each mounted cell. */
  cells: Map<string, string>;
}

const ourCells = (): [string, string][] =>
  [...document.querySelectorAll(".is-resource [role=gridcell]")].map(({ ariaLabel }) => {
    const [, place = "", words = ""] = /^(.*?), (allowed if|allowed|denied)\b/.exec(ariaLabel ?? "") ?? [];
    return [place, { allowed: "allow", denied: "deny" }[words] ?? "conditional"];
  });

const peerCells = (): [string, string][] =>
  [...document.querySelectorAll("[role=gridcell]:not([aria-colindex='1'])")].map((cell) => {
    const [role, resource] = [
      `[role=columnheader][aria-colindex="${cell.ariaColIndex}"]`,
      `[aria-rowindex="${cell.closest("[role=row]")?.ariaRowIndex}"] [aria-colindex="1"]`,
    ].map((selector) => document.querySelector(selector)?.textContent.trim());
    return [`${role}, ${resource}`, cell.textContent];
  });

async function watchOpening(page: Page, cellsIn: () => [string, string][]): Promise<Opening> {
  const ms = await page.evaluate(() => window.probe.cellsShown);
  return { ms, cells: new Map(await page.evaluate(cellsIn)) };
}

/** The medians, from the start of navigation to the first frame with every cell in view. */
export async function timeOpening(site: Site, slug: string): Promise<Record<"ours" | Peer, number>> {
  const ms: Record<"ours" | Peer, number[]> = { ours: [], stock: [], trimmed: [] };
  for (let run = 0; run < RUNS; run++) {
    const ours = await site.visit(`/m/${slug}`, (page) => watchOpening(page, ourCells));
    ms.ours.push(ours.ms);
    for (const name of ["stock", "trimmed"] as const) {
      const peer = await site.visit(`${PEER_PATHS[name]}index.html#${slug}`, (page) => watchOpening(page, peerCells));
      const common = [...ours.cells.keys()].filter((place) => peer.cells.has(place));
      ok(common.length > 0, `In ${slug}, the two sides show no cell in common`);
      for (const place of common) strictEqual(ours.cells.get(place), peer.cells.get(place), place);
      ms[name].push(peer.ms);
    }
  }
  return { ours: median(ms.ours), stock: median(ms.stock), trimmed: median(ms.trimmed) };
}
