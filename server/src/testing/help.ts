import { rolegrid } from "./processes";

/** The entries under a heading of a help text, each as its term and its unwrapped description. */
function entriesOf(text, heading) {
  const [, list = ""] = new RegExp(`^${heading}:\\n((?: .*\\n)+)`, "m").exec(text) ?? [];
  return list
    .split(/^ {2}(?=\S)/m)
    .slice(1)
    .map((entry) => {
      const [term, ...description] = entry.trim().split(/\s{2,}/);
      return { term, description: description.join(" ") };
    });
}

function flagOf({ term, description }) {
  const choices = /choices: ((?:"[^"]+",? ?)+)/.exec(description)?.[1];
  return {
    flag: /--[\w-]+/.exec(term)[0],
    takesValue: term.includes("<"),
    choices: choices?.match(/(?<=")[\w-]+(?=")/g) ?? [],
    env: /env: (\w+)/.exec(description)?.[1],
  };
}

/**
 * Lists the commands from the built program's help, so that tests cover new ones automatically. A group, such as
 * `members`, is replaced by its subcommands.
 */
export async function commandsInHelp(name = "", operands = []) {
  const { stdout } = await rolegrid(`${name} --help`.trim());
  const subcommands = entriesOf(stdout, "Commands")
    .map(({ term }) => term.split(" "))
    .filter(([word]) => word !== "help");
  if (subcommands.length > 0) {
    const found = subcommands.map(([word, ...rest]) => commandsInHelp(`${name} ${word}`.trim(), rest));
    return (await Promise.all(found)).flat();
  }
  return [
    {
      name,
      operands: operands.filter((operand) => operand !== "[options]"),
      flags: entriesOf(stdout, "Options").map(flagOf),
      example: /^Example:\n {2}(.*)/m.exec(stdout)?.[1],
    },
  ];
}
