/** The suffix that marks a required input. Adding a required input breaks clients that do not send it yet. */
export const REQUIRED_SUFFIX = " must be sent";

/** A line for each field, type and choice. References are followed, so the name of a schema may change. */
function linesOf(schema, path, document, isInput) {
  const inner = (part, at = path) => linesOf(part, at, document, isInput);
  if (schema.$ref) return inner(document.components.schemas[schema.$ref.split("/").at(-1)]);
  const { properties = {}, required = [], items, additionalProperties: values } = schema;
  return [
    path,
    ...[schema.type ?? []].flat().map((type) => `${path}: ${type}`),
    ...(schema.enum ?? []).map((choice) => `${path} = ${choice}`),
    ...required.map((name) => `${path}.${name}${isInput ? REQUIRED_SUFFIX : " is always there"}`),
    ...Object.entries(properties).flatMap(([name, field]) => inner(field, `${path}.${name}`)),
    ...(items ? inner(items, `${path}[]`) : []),
    ...(typeof values === "object" ? inner(values, `${path}.*`) : []),
    ...[schema.allOf, schema.anyOf, schema.oneOf].flatMap((parts = []) => parts.flatMap((part) => inner(part))),
  ];
}

/** What an OpenAPI document promises, without its wording. */
export function routeLines(document) {
  const bodyLines = (path, body, isInput) =>
    Object.entries(body?.content ?? {}).flatMap(([type, { schema }]) =>
      linesOf(schema, `${path} ${type}`, document, isInput),
    );
  return Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, { parameters = [], requestBody, responses }]) => {
      const route = `${method.toUpperCase()} ${path}`;
      const inQuery = parameters.filter((parameter) => parameter.in === "query");
      const query = {
        properties: Object.fromEntries(inQuery.map(({ name, schema }) => [name, schema])),
        required: inQuery.filter(({ required }) => required).map(({ name }) => name),
      };
      return [
        ...linesOf(query, `${route} query`, document, true),
        ...bodyLines(`${route} body`, requestBody, true),
        ...Object.entries(responses).flatMap(([status, reply]) => [
          `${route} ${status}`,
          ...bodyLines(`${route} ${status}`, reply, false),
        ]),
      ];
    }),
  );
}

/** With a line for each route and each schema, so that a change shows as a small diff. */
export function writeDocument({ paths, components, ...rest }) {
  const block = (object) =>
    `{\n${Object.entries(object)
      .map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`)
      .join(",\n")}\n}`;
  const { schemas, securitySchemes } = components;
  const head = JSON.stringify(rest).slice(0, -1);
  return `${head},\n"paths": ${block(paths)},\n"components": {"securitySchemes": ${JSON.stringify(securitySchemes)}, "schemas": ${block(schemas)}}}\n`;
}
