import express from "../../../exported-code/express-set-up.ts?raw";
import hono from "../../../exported-code/hono-set-up.ts?raw";
import next from "../../../exported-code/next-set-up.ts?raw";
import pages from "../../../exported-code/pages-set-up.ts?raw";
import { fillTemplate } from "../template";

const TEMPLATES = { express, hono, next, "next-pages": pages };

/** The file in which an application defines `getUser`. The code audit's patch adds it beside the exported guards. */
export function setUpCode(framework: keyof typeof TEMPLATES): string {
  return `${fillTemplate(TEMPLATES[framework])}\n`;
}
