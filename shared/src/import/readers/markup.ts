import { type Handler, Parser } from "htmlparser2";
import { InputError } from "../../input-error";

const MAX_DEPTH = 1000;

type Handlers = Pick<Handler, "onopentag" | "onclosetag" | "ontext">;

/** Streams the tags of HTML or XML to handlers. `handlersFor` receives a function that returns the current offset. */
export function walkMarkup(
  text: string,
  xmlMode: boolean,
  handlersFor: (offset: () => number) => Partial<Handlers>,
): void {
  let depth = 0;
  const { onopentag, onclosetag, ontext } = handlersFor(() => parser.startIndex);
  // Drop XML namespace prefixes, which differ between the programs that write XLSX.
  const local = (tag: string): string => (xmlMode ? tag.slice(tag.indexOf(":") + 1) : tag);
  const parser: Parser = new Parser(
    {
      ontext,
      onopentag(tag, attributes, isImplied) {
        if (++depth > MAX_DEPTH)
          throw new InputError({
            message: "This is over the limit of 1,000 tags within each other.",
            remedy: "Copy the table alone into a file of its own.",
          });
        onopentag?.(local(tag), attributes, isImplied);
      },
      onclosetag(tag, isImplied) {
        depth--;
        onclosetag?.(local(tag), isImplied);
      },
    },
    { xmlMode, recognizeSelfClosing: true },
  );
  parser.end(text);
}
