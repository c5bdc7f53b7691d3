// Where a guard cannot go into a route's own function, a new function stands in front of it.
import { posix } from "node:path";
import { literal } from "@rolegrid/shared/export/source-code";
import { capitalise } from "@rolegrid/shared/text/words";
import { isTypeScript, namesIn, type Source } from "../source/source-file";
import { appendTo, type Splice } from "./text-edits";
import { freeName, unexport } from "./unexport";

const typed = (source: Source, type: string): string => (isTypeScript(source.path) ? `: ${type}` : "");

function front(
  source: Source,
  name: string,
  parts: (inner: string) => { parameters: string; body: string[] },
): Splice[] | undefined {
  const found = unexport(source, name);
  if (!found) return undefined;
  const { parameters, body } = parts(found.inner);
  const outer = freeName(source, name === "default" ? "Guarded" : `guarded${capitalise(name)}`);
  const text = `async function ${outer}(${parameters}) {\n${body.map((line) => `  ${line}\n`).join("")}}`;
  return [
    ...found.splices,
    appendTo(source, name === "default" ? `export default ${text}` : `${text}\nexport { ${outer} as ${name} };`),
  ];
}

export function frontOfAction(source: Source, name: string, check: string): Splice[] | undefined {
  return front(source, name, (inner) => ({
    parameters: `...input${typed(source, `Parameters<typeof ${inner}>`)}`,
    body: [check, `return ${inner}(...input);`],
  }));
}

function pageParts(source: Source, inner: string, check: string): { parameters: string; body: string[] } {
  const canBeTag = !source.path.endsWith(".ts") && /^[A-Z]/.test(inner);
  return {
    parameters: `props${typed(source, `import("react").ComponentProps<typeof ${inner}> & object`)}`,
    body: [
      check,
      canBeTag ? `return <${inner} {...props} />;` : `return (await import("react")).createElement(${inner}, props);`,
    ],
  };
}

export const frontOfPage = (source: Source, check: string): Splice[] | undefined =>
  front(source, "default", (inner) => pageParts(source, inner, check));

/** Where a client page's code goes. Beside the page, so that its imports stay right. */
export const contentPathOf = (page: string): string => page.replace(/(\.\w+)$/, "-content$1");

/** Replaces a client page with a server page that shows it. Next.js reads settings only from the page itself. */
export function frontOfClientPage(source: Source, check: string): Splice[] {
  const settings = source.body.flatMap((node) =>
    node.type === "ExportNamedDeclaration" &&
    /^(dynamic|dynamicParams|runtime|maxDuration|preferredRegion)$/.test(namesIn(node.declaration).join())
      ? `${source.text.slice(node.start, node.end)}\n\n`
      : [],
  );
  const { parameters, body } = pageParts(source, "Content", check);
  const { length } = source.text;
  return [
    {
      start: 0,
      end: length,
      text: `import Content from ${literal(`./${posix.parse(contentPathOf(source.path)).name}`)};`,
    },
    {
      start: length,
      end: length,
      text: `\n\n${settings.join("")}export default async function Page(${parameters}) {\n  ${body.join("\n  ")}\n}\n`,
    },
  ];
}

/** A method without a key is left as it is. ALL stands for those that are not listed. */
export function frontOfPagesApi(
  source: Source,
  guard: string,
  methods: readonly { method: string; key?: string }[],
): Splice[] | undefined {
  const named = methods.filter(({ method }) => method !== "ALL");
  const checks = methods.flatMap(({ method, key }) => {
    if (key === undefined) return [];
    const tests =
      method === "ALL"
        ? named.map((other) => `req.method !== ${literal(other.method)}`)
        : [`req.method === ${literal(method)}`];
    return `if (${[...tests, `!(await ${guard}(req, ${literal(key)}))`].join(" && ")}) return void res.status(403).end();`;
  });
  return front(source, "default", (inner) => ({
    parameters: `req${typed(source, 'import("next").NextApiRequest')}, res${typed(source, 'import("next").NextApiResponse')}`,
    body: [
      ...checks,
      `return ${isTypeScript(source.path) ? `(${inner} as import("next").NextApiHandler)` : inner}(req, res);`,
    ],
  }));
}

/** Undefined for a page that is made at build time, or that fetches its props in the browser too. */
export function frontOfPagesPage(source: Source, guard: string, key: string): Splice[] | undefined {
  if (/\b(getStaticProps|getInitialProps)\b/.test(source.text)) return undefined;
  const name = "getServerSideProps";
  const parameters = `context${typed(source, 'import("next").GetServerSidePropsContext')}`;
  const check = `if (!(await ${guard}(context.req, ${literal(key)}))) return { notFound: true };`;
  if (!source.text.includes(name))
    return [appendTo(source, `export async function ${name}(${parameters}) {\n  ${check}\n  return { props: {} };\n}`)];
  return front(source, name, (inner) => ({
    parameters,
    body: [
      check,
      `return ${isTypeScript(source.path) ? `(${inner} as import("next").GetServerSideProps)` : inner}(context);`,
    ],
  }));
}
