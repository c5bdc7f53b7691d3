import type { CDPSession, Page } from "@playwright/test";
import { sumOf } from "../../shared/src/collections";
import { median } from "../processes";
import { withServer } from "../server";

const STARTS = 5;

interface HeapUsage {
  usedSize: number;
  /** Typed arrays and strings that lie outside the heap proper. */
  backingStorageSize: number;
}

async function heapOfTarget(session: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
  const ask = <Result>(id: number, method: string): Promise<Result> =>
    new Promise((resolve, reject) => {
      session.on("Target.receivedMessageFromTarget", (event) => {
        const reply: { id?: number; result: Result } = JSON.parse(event.message);
        if (event.sessionId === sessionId && reply.id === id) resolve(reply.result);
      });
      session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
  await ask(1, "HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await ask<HeapUsage>(2, "Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

/** What the only open page and its workers hold after a garbage collection, in bytes. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send("Target.getTargets");
  const threads = targetInfos.filter(({ type }) => type === "page" || type === "worker");
  return sumOf(await Promise.all(threads.map(({ targetId }) => heapOfTarget(session, targetId))), (bytes) => bytes);
}

/** The bytes of what the page asked for before it showed cells, as they were sent. */
export function firstLoadOf(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const shownAt = await window.probe.cellsShown;
    await document.fonts.ready;
    return performance
      .getEntries()
      .filter((entry): entry is PerformanceResourceTiming => "transferSize" in entry && entry.startTime < shownAt)
      .reduce((bytes, { transferSize }) => bytes + transferSize, 0);
  });
}

/** From starting the process on a new data folder until it listens. */
export async function timeStartUp(): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < STARTS; run++) times.push(await withServer(async (_, { startUpMs }) => startUpMs));
  return median(times);
}
