// Where a guard cannot be inserted into a route's own function, these edits export a guarded wrapper in its place.
import { posix } from "node:path";
import { literal } from "@rolegrid/shared/export/source-code";
import { capitalise } from "@rolegrid/shared/text/words";
import { boundNames, isTypeScript, type SourceFile } from "../source/source-file";
import { appendTo, type TextEdit } from "./text-edits";
import { freeName, unexport } from "./unexport";

const typeAnnotation = (source: SourceFile, type: string): string => (isTypeScript(source.path) ? `: ${type}` : "");

function wrapWithFunction(
  source: SourceFile,
  name: string,
  parts: (inner: string) => { parameters: string; body: string[] },
): TextEdit[] | undefined {
  const found = unexport(source, name);
  if (!found) return undefined;
  const { parameters, body } = parts(found.inner);
  const outer = freeName(source, name === "default" ? "Guarded" : `guarded${capitalise(name)}`);
  const text = `async function ${outer}(${parameters}) {\n${body.map((line) => `  ${line}\n`).join("")}}`;
  return [
    ...found.edits,
    appendTo(source, name === "default" ? `export default ${text}` : `${text}\nexport { ${outer} as ${name} };`),
  ];
}

export function wrapAction(source: SourceFile, name: string, check: string): TextEdit[] | undefined {
  return wrapWithFunction(source, name, (inner) => ({
    parameters: `...input${typeAnnotation(source, `Parameters<typeof ${inner}>`)}`,
    body: [check, `return ${inner}(...input);`],
  }));
}

function pageParts(source: SourceFile, inner: string, check: string): { parameters: string; body: string[] } {
  const canBeTag = !source.path.endsWith(".ts") && /^[A-Z]/.test(inner);
  return {
    parameters: `props${typeAnnotation(source, `import("react").ComponentProps<typeof ${inner}> & object`)}`,
    body: [
      check,
      canBeTag ? `return <${inner} {...props} />;` : `return (await import("react")).createElement(${inner}, props);`,
    ],
  };
}

export const wrapPage = (source: SourceFile, check: string): TextEdit[] | undefined =>
  wrapWithFunction(source, "default", (inner) => pageParts(source, inner, check));

/** The file that a client page's code moves to. It is in the same folder, so that relative imports keep working. */
export const contentPathOf = (page: string): string => page.replace(/(\.\w+)$/, "-content$1");

/**
 * Replaces a client page with a guarded server page that renders it. Exports such as `dynamic` are copied, because
 * Next.js reads them only from the page file.
 */
export function wrapClientPage(source: SourceFile, check: string): TextEdit[] {
  const settings = source.body.flatMap((node) =>
    node.type === "ExportNamedDeclaration" &&
    /^(dynamic|dynamicParams|runtime|maxDuration|preferredRegion)$/.test(boundNames(node.declaration).join())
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

/** Guards each method that has a `key`. The method ALL stands for all methods that are not listed. */
export function wrapPagesApi(
  source: SourceFile,
  guard: string,
  methods: readonly { method: string; key?: string }[],
): TextEdit[] | undefined {
  const named = methods.filter(({ method }) => method !== "ALL");
  const checks = methods.flatMap(({ method, key }) => {
    if (key === undefined) return [];
    const tests =
      method === "ALL"
        ? named.map((other) => `req.method !== ${literal(other.method)}`)
        : [`req.method === ${literal(method)}`];
    return `if (${[...tests, `!(await ${guard}(req, ${literal(key)}))`].join(" && ")}) return void res.status(403).end();`;
  });
  return wrapWithFunction(source, "default", (inner) => ({
    parameters: `req${typeAnnotation(source, 'import("next").NextApiRequest')}, res${typeAnnotation(source, 'import("next").NextApiResponse')}`,
    body: [
      ...checks,
      `return ${isTypeScript(source.path) ? `(${inner} as import("next").NextApiHandler)` : inner}(req, res);`,
    ],
  }));
}

/**
 * Guards a page in getServerSideProps. Returns undefined if it has getStaticProps or getInitialProps, which exclude
 * that.
 */
export function wrapPagesPage(source: SourceFile, guard: string, key: string): TextEdit[] | undefined {
  if (/\b(getStaticProps|getInitialProps)\b/.test(source.text)) return undefined;
  const name = "getServerSideProps";
  const parameters = `context${typeAnnotation(source, 'import("next").GetServerSidePropsContext')}`;
  const check = `if (!(await ${guard}(context.req, ${literal(key)}))) return { notFound: true };`;
  if (!source.text.includes(name))
    return [appendTo(source, `export async function ${name}(${parameters}) {\n  ${check}\n  return { props: {} };\n}`)];
  return wrapWithFunction(source, name, (inner) => ({
    parameters,
    body: [
      check,
      `return ${isTypeScript(source.path) ? `(${inner} as import("next").GetServerSideProps)` : inner}(context);`,
    ],
  }));
}
