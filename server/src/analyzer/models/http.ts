// The requests and responses that each framework hands to a handler.

import { currentUserOr, meetsClaim } from "../interpreter/identity";
import type { Interpreter } from "../interpreter/interpreter";
import {
  known,
  nativeFunction,
  type ObjectValue,
  type Outcome,
  objectValue,
  ownField,
  stringOf,
  UNDEFINED,
  unionOf,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";
import { redirectTo, responseOf } from "./outcomes";

const USER_KEY = /^(user|userId|user_id|currentUser|auth|session|account|passport|jwtPayload|loggedIn|isLoggedIn)$/;

/** A value that the caller controls. */
export const requestInput = (name: string): Value => unknown(`request.${name}`, { origin: "request" });

interface RequestTarget {
  method?: string;
  /** Set only for Next.js middleware, which is simulated once for each route's path. */
  path?: string;
}

export function requestOf({ method, path }: RequestTarget): ObjectValue {
  const fields: Record<string, Value> = method ? { method: known(method) } : {};
  if (path) fields.nextUrl = objectValue({ pathname: known(path) }, (name) => requestInput(`nextUrl.${name}`));
  return objectValue(fields, requestInput);
}

/** An object on which earlier middleware may have stored the user, such as `req.session` or `res.locals`. */
const userContainer = (interpreter: Interpreter): ObjectValue =>
  objectValue({}, (name, site) =>
    USER_KEY.test(name) ? currentUserOr(interpreter, undefined, site) : unknown(`request.held.${name}`),
  );

export function nodeRequest(interpreter: Interpreter, { method }: RequestTarget): ObjectValue {
  const request = requestOf({ method });
  request.fields.set("session", userContainer(interpreter));
  request.fields.set(
    "isAuthenticated",
    nativeFunction((_, site) => meetsClaim(interpreter, interpreter.createClaim("session", site))),
  );
  request.fallback = (name, site) => {
    if (!USER_KEY.test(name)) return requestInput(name);
    const user = currentUserOr(interpreter, undefined, site);
    // Some libraries set `req.auth` to an object for visitors too, so testing it alone proves nothing.
    return name === "auth" && user.is === "known" ? unionOf([user, objectValue({}, () => user)]) : user;
  };
  return request;
}

/** The response object of Node and Express. Every send is recorded, even one that follows an earlier response. */
export function nodeResponse(
  interpreter: Interpreter,
  status?: Value,
  locals = userContainer(interpreter),
): ObjectValue {
  const send = (outcome: Outcome): Value => {
    interpreter.trace.outcomes.push({ ...outcome, branch: interpreter.branch });
    return UNDEFINED;
  };
  const body = nativeFunction(([content], site) => send(responseOf(content, status, site)));
  const withStatus = nativeFunction(([code]) => nodeResponse(interpreter, code, locals));
  const response: ObjectValue = objectValue(
    {
      ...Object.fromEntries(["json", "jsonp", "send", "end", "write"].map((name) => [name, body])),
      locals,
      status: withStatus,
      writeHead: withStatus,
      sendStatus: nativeFunction(([code], site) => send(responseOf(undefined, code, site))),
      redirect: nativeFunction((args, site) => send(redirectTo(args, site))),
    },
    (name) => {
      if (/^(set|header|type|cookie|clearCookie|append|vary|on|once|removeHeader|setHeader)$/.test(name))
        return nativeFunction(() => response);
      if (/^(headersSent|statusCode|writableEnded|getHeader|socket)$/.test(name)) return unknown(`Response.${name}`);
      return nativeFunction((_, site) => send(responseOf(unknown(), status, site)));
    },
  );
  return response;
}

export function honoContext(interpreter: Interpreter, address: RequestTarget): ObjectValue {
  const variables = userContainer(interpreter);
  const respond = nativeFunction(([content, init], site) =>
    responseOf(content, ownField(init, "status") ?? init, site),
  );
  const set = nativeFunction(([key, value = UNDEFINED], site) => {
    const name = stringOf(key) ?? "";
    variables.fields.set(name, unionOf([interpreter.field(variables, name, site), value]));
    return UNDEFINED;
  });
  return objectValue(
    {
      ...Object.fromEntries(["json", "text", "html", "body", "render", "newResponse"].map((name) => [name, respond])),
      req: requestOf(address),
      var: variables,
      set,
      get: nativeFunction(([key], site) => interpreter.field(variables, stringOf(key) ?? "[]", site)),
      redirect: nativeFunction(redirectTo),
      notFound: nativeFunction((_, site: Site) => responseOf(undefined, known(404), site)),
    },
    (name) => unknown(/^(status|header|res)$/.test(name) ? `Response.${name}` : `context.${name}`),
  );
}
