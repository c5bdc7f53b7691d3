// Injected into each page before its own scripts. Times are taken in the page, so they leave out Playwright's overhead.

/** After this long without a change in the grid, an input has had its whole effect. */
const SETTLED_MS = 120;
/** After this long without a new cell, a page has opened. */
const OPENED_MS = 500;

/** The moment when the next frame has been drawn. */
const nextPaint = (): Promise<number> =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    }),
  );

const cells = (): Element[] => [...document.querySelectorAll("[role=gridcell]")];

function isInView(cell: Element): boolean {
  const { top, left } = cell.getBoundingClientRect();
  const grid = cell.closest("[role=grid]")?.getBoundingClientRect();
  return top < (grid?.bottom ?? innerHeight) && left < (grid?.right ?? innerWidth);
}

/** When the last of the cells in view was first drawn. A grid may mount them over several frames. */
const cellsShown = new Promise<number>((resolve) => {
  const drawnAt = new Map<Element, Promise<number>>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const finish = async (): Promise<void> => {
    observer.disconnect();
    const times = cells().flatMap((cell) => (isInView(cell) && drawnAt.get(cell)) || []);
    resolve(Math.max(...(await Promise.all(times))));
  };
  const observer = new MutationObserver(() => {
    const fresh = cells().filter((cell) => !drawnAt.has(cell));
    if (fresh.length === 0) return;
    const paint = nextPaint();
    for (const cell of fresh) drawnAt.set(cell, paint);
    clearTimeout(timer);
    timer = setTimeout(finish, OPENED_MS);
  });
  observer.observe(document, { childList: true, subtree: true });
});

let inputAt: number | undefined;
let painted: Promise<number> | undefined;
for (const type of ["mousedown", "keydown", "wheel"])
  addEventListener(
    type,
    ({ timeStamp }) => {
      inputAt ??= timeStamp;
      painted = nextPaint();
    },
    { capture: true, passive: true },
  );

let gridChanges = 0;
const gridObserver = new MutationObserver(() => {
  gridChanges++;
  painted = nextPaint();
});
void cellsShown.then(() =>
  gridObserver.observe(document.querySelector("[role=grid]") ?? document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  }),
);

const probe = {
  cellsShown,

  /** From the last input to the paint of the last change that it made in the grid. */
  async response(): Promise<{ ms: number; hasChanged: boolean }> {
    for (let seen: typeof painted | null = null; seen !== painted; ) {
      seen = painted;
      await seen;
      await new Promise((resolve) => setTimeout(resolve, SETTLED_MS));
    }
    const response = { ms: ((await painted) ?? Number.NaN) - (inputAt ?? Number.NaN), hasChanged: gridChanges > 0 };
    [inputAt, gridChanges] = [undefined, 0];
    return response;
  },
};

declare global {
  interface Window {
    probe: typeof probe;
  }
}
window.probe = probe;

export {};
