import { ok } from "node:assert";
import type { Page } from "@playwright/test";
import type { Matrix } from "../../shared/src/matrix/schema";
import { seeded } from "../workload";

const SAMPLES = 40;
const LETTERS = 10;

export const INPUTS = ["toggle", "scroll", "filter"] as const;

/** The 95th percentile of the time from input to paint, in milliseconds, for each kind of input. */
export type InputTimes = Record<(typeof INPUTS)[number], number>;

type Input = () => Promise<void>;

/** Clicks the marks of cells in view, picked at random. */
async function* toggles(page: Page): AsyncGenerator<Input> {
  const pick = seeded(1);
  for (let sample = 0; sample < SAMPLES; sample++) {
    const [x = 0, y = 0] = await page.evaluate(
      ([row = 0, column = 0]) => {
        const marks = document.querySelectorAll(".is-resource")[row]?.querySelectorAll("[data-mark]");
        const box = marks?.[column]?.getBoundingClientRect();
        return box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
      },
      [pick(15), pick(3)],
    );
    await page.mouse.move(x, y);
    yield () => page.mouse.click(x, y);
  }
}

/** Scrolls down and back up. Every fifth step is sideways. */
function* scrolls(page: Page): Generator<Input> {
  for (let sample = 0; sample < SAMPLES; sample++) {
    const step = sample % 10 < 5 ? 300 : -300;
    yield () => (sample % 5 === 4 ? page.mouse.wheel(step, 0) : page.mouse.wheel(0, step));
  }
}

/** Types the end of a resource's key, and deletes it again. */
async function* letters(page: Page, { resources }: Matrix): AsyncGenerator<Input> {
  const pick = seeded(1);
  await page.getByLabel("Filter resources").focus();
  for (let typed = 0; typed < SAMPLES; ) {
    const text = [...(resources[pick(resources.length)]?.key ?? "")].slice(-LETTERS);
    for (const letter of text) yield () => page.keyboard.type(letter);
    for (const _ of text) yield () => page.keyboard.press("Backspace");
    typed += 2 * text.length;
  }
}

async function percentile95(page: Page, inputs: Iterable<Input> | AsyncIterable<Input>): Promise<number> {
  const responses: { ms: number; hasChanged: boolean }[] = [];
  for await (const input of inputs) {
    await input();
    responses.push(await page.evaluate(() => window.probe.response()));
  }
  const times = responses.map(({ ms }) => ms).sort((a, b) => a - b);
  ok(times.every(Number.isFinite) && responses.some(({ hasChanged }) => hasChanged), "The input missed the grid");
  return times[Math.ceil(times.length * 0.95) - 1] ?? Number.NaN;
}

/** Sends real mouse and key events to a page that shows the grid. */
export async function timeInputs(page: Page, matrix: Matrix): Promise<InputTimes> {
  await page.evaluate(() => window.probe.cellsShown);
  return {
    toggle: await percentile95(page, toggles(page)),
    scroll: await percentile95(page, scrolls(page)),
    filter: await percentile95(page, letters(page, matrix)),
  };
}
