/** Detects JSON or YAML from the file name or the first lines. Returns undefined for other text. */
export function detectJsonOrYaml(text: string, fileName: string): "json" | "yaml" | undefined {
  if (/^\s*(\{(?![{%])|\[\s*[{["\]])/.test(text) || /\.json(\.gz)?$/i.test(fileName)) return "json";
  if (/\.ya?ml(\.gz)?$/i.test(fileName)) return "yaml";
  const lines = text
    .slice(0, 20_000)
    .split("\n")
    .filter((line) => !/^\s*(#|$)/.test(line));
  const top = lines.slice(Number(lines[0]?.trim() === "---"), 40);
  const isField = (line = ""): boolean => /^(- )?[^\s,|#<][^,|\t]{0,200}:( |$)/.test(line);
  const isYaml =
    isField(top[0]) && top.every((line, at) => isField(line) || /^( +[^|\s]|- |\.\.\.$)/.test(line) || at === 39);
  return isYaml && !/^\|.*\|/m.test(text) ? "yaml" : undefined;
}

export const isComment = (line: string): boolean => /^\s*(#|\/\/|$)/.test(line);

export function isCasbin(text: string): boolean {
  const top = text
    .slice(0, 50_000)
    .split("\n")
    .filter((line) => !isComment(line))
    .slice(0, 10);
  const fitting = top.filter((line) => /^\s*"?[pg]\d?"? *[,;\t].*[,;\t]/i.test(line));
  // A CSV table can have permissions named p1 and p2, but then a header row comes before them.
  const isTitle = (line: string): boolean => /ptype/i.test(line) || !/[,;\t].*[,;\t]/.test(line);
  const above = top.slice(0, top.indexOf(fitting[0] ?? ""));
  return fitting.some((line) => /^\W*[pg]\b/i.test(line)) && above.every(isTitle) && fitting.length * 2 > top.length;
}
