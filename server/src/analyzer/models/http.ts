// The requests and responses that each framework hands to a handler.

import { meets, userOrElse } from "../interpreter/identity";
import type { Run } from "../interpreter/interpreter";
import {
  anyOf,
  known,
  NOTHING,
  native,
  ownField,
  type Reply,
  type Thing,
  textOf,
  thing,
  unknown,
  type Value,
} from "../interpreter/values";
import type { Site } from "../source/source-file";
import { redirectTo, responseOf } from "./outcomes";

const USER_KEY = /^(user|userId|user_id|currentUser|auth|session|account|passport|jwtPayload|loggedIn|isLoggedIn)$/;

export const sent = (name: string): Value => unknown(`request.${name}`, { origin: "request" });

interface Address {
  method?: string;
  /** Known only where one function serves many paths. */
  path?: string;
}

export function requestOf({ method, path }: Address): Thing {
  const fields: Record<string, Value> = method ? { method: known(method) } : {};
  if (path) fields.nextUrl = thing({ pathname: known(path) }, (name) => sent(`nextUrl.${name}`));
  return thing(fields, sent);
}

/** Where earlier middleware leaves the user, such as `request.session` or `response.locals`. */
const holder = (run: Run): Thing =>
  thing({}, (name, site) => (USER_KEY.test(name) ? userOrElse(run, undefined, site) : unknown(`request.held.${name}`)));

export function nodeRequest(run: Run, { method }: Address): Thing {
  const request = requestOf({ method });
  request.fields.set("session", holder(run));
  request.fields.set(
    "isAuthenticated",
    native((_, site) => meets(run, run.claim("session", site))),
  );
  request.other = (name, site) => {
    if (!USER_KEY.test(name)) return sent(name);
    const user = userOrElse(run, undefined, site);
    // Some libraries put an object there for visitors too.
    return name === "auth" && user.is === "known" ? anyOf([user, thing({}, () => user)]) : user;
  };
  return request;
}

/** Node's and Express's. Whatever is sent through it counts, also after an earlier reply. */
export function nodeResponse(run: Run, status?: Value, locals = holder(run)): Thing {
  const send = (reply: Reply): Value => {
    run.trace.replies.push({ ...reply, branch: run.branch });
    return NOTHING;
  };
  const body = native(([content], site) => send(responseOf(content, status, site)));
  const withStatus = native(([code]) => nodeResponse(run, code, locals));
  const response: Thing = thing(
    {
      ...Object.fromEntries(["json", "jsonp", "send", "end", "write"].map((name) => [name, body])),
      locals,
      status: withStatus,
      writeHead: withStatus,
      sendStatus: native(([code], site) => send(responseOf(undefined, code, site))),
      redirect: native((args, site) => send(redirectTo(args, site))),
    },
    (name) => {
      if (/^(set|header|type|cookie|clearCookie|append|vary|on|once|removeHeader|setHeader)$/.test(name))
        return native(() => response);
      if (/^(headersSent|statusCode|writableEnded|getHeader|socket)$/.test(name)) return unknown(`Response.${name}`);
      return native((_, site) => send(responseOf(unknown(), status, site)));
    },
  );
  return response;
}

export function honoContext(run: Run, address: Address): Thing {
  const variables = holder(run);
  const respond = native(([content, given], site) => responseOf(content, ownField(given, "status") ?? given, site));
  const set = native(([key, value = NOTHING], site) => {
    const name = textOf(key) ?? "";
    variables.fields.set(name, anyOf([run.field(variables, name, site), value]));
    return NOTHING;
  });
  return thing(
    {
      ...Object.fromEntries(["json", "text", "html", "body", "render", "newResponse"].map((name) => [name, respond])),
      req: requestOf(address),
      var: variables,
      set,
      get: native(([key], site) => run.field(variables, textOf(key) ?? "[]", site)),
      redirect: native(redirectTo),
      notFound: native((_, site: Site) => responseOf(undefined, known(404), site)),
    },
    (name) => unknown(/^(status|header|res)$/.test(name) ? `Response.${name}` : `context.${name}`),
  );
}
