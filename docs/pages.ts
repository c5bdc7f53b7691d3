// Reads the manual for the tests beside it.
import { readdirSync, readFileSync } from "node:fs";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";

const isPage = (path) => path.endsWith(".md");

function read(path) {
  const blocks = new MarkdownIt({ html: true }).parse(readFileSync(path, "utf8"), {});
  const tokens = blocks.flatMap((block) => [block, ...(block.children ?? [])]);
  const slugger = new Slugger();
  const headings = blocks.filter((_, at) => blocks[at - 1]?.type === "heading_open");
  const html = tokens.filter(({ type }) => type.startsWith("html_")).map(({ content }) => content);
  return {
    path,
    anchors: headings.map(({ children }) => slugger.slug(children.map(({ content }) => content).join(""))),
    links: [
      ...tokens.flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []),
      ...(html.join().match(/(?<=(?:href|src|srcset)=")[^"]+/g) ?? []),
    ],
    /** Each line of each block of code, and each piece of code in a sentence, in the page's order. */
    code: tokens.flatMap(({ type, content }) => {
      if (type === "code_inline") return { text: content, isInSentence: true };
      const lines = ["fence", "code_block"].includes(type) ? content.replace(/\\\n\s*/g, "").split("\n") : [];
      return lines.map((text) => ({ text }));
    }),
  };
}

export const PAGES = [
  ...readdirSync(".").filter(isPage),
  ...readdirSync("docs", { recursive: true })
    .filter(isPage)
    .map((path) => `docs/${path.replaceAll("\\", "/")}`),
  "examples/README.md",
].map(read);
