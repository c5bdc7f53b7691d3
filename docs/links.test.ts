import { existsSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";
import { PAGES } from "./pages";

function targetsOf({ path, links }) {
  return links
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [file, anchor] = decodeURI(link).split("#");
      return { link, anchor, file: file ? posix.join(posix.dirname(path), file) : path };
    });
}

it.each(PAGES)("$path links only to files and headings that exist", (page) => {
  const leadsNowhere = ({ file, anchor }) =>
    anchor === undefined ? !existsSync(file) : !PAGES.find(({ path }) => path === file)?.anchors.includes(anchor);
  expect(targetsOf(page).filter(leadsNowhere)).toEqual([]);
});

it("leads from the README to every page", () => {
  const reached = new Set(["README.md"]);
  for (const path of reached)
    for (const { file } of PAGES.filter((page) => page.path === path).flatMap(targetsOf)) reached.add(file);
  expect(PAGES.map(({ path }) => path).filter((path) => !reached.has(path))).toEqual([]);
});
