import { strictEqual } from "node:assert";

export const ADMIN = { name: "Test Admin", email: "admin@example.com", password: "correct horse battery" };

export const secretOf = (link) => new URL(link).hash.slice(1);

/** Returns the JSON body of a request that must succeed. */
export async function bodyOf(request) {
  const { status, text, body } = await request;
  strictEqual(status, 200, text);
  return body;
}

/** Sends real requests and keeps cookies, as a browser would. Text is sent as a file, anything else as JSON. */
export function clientOf(app, defaultHeaders = {}) {
  const cookies = new Map();
  const send = async (method, path, body, headers = {}) => {
    const isFile = typeof body === "string" || body instanceof Uint8Array || body instanceof Blob;
    const response = await app.request(`/api${path}`, {
      method,
      body: isFile || body === undefined ? body : JSON.stringify(body),
      headers: {
        cookie: [...cookies.values()].join("; "),
        ...(body !== undefined && { "content-type": isFile ? "application/octet-stream" : "application/json" }),
        ...defaultHeaders,
        ...headers,
      },
    });
    for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split("=")[0], cookie.split(";")[0]);
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.startsWith("application/json");
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  };
  const post = (path, body) => send("POST", path, body);
  const token = async (scopes, options = {}) => {
    const { token: secret } = (await post("/tokens", { name: "ci", scopes, ...options })).body;
    return { secret, ...clientOf(app, { authorization: `Bearer ${secret}` }) };
  };
  return { send, cookies, post, token, get: (path) => send("GET", path), put: (path, body) => send("PUT", path, body) };
}

/** A client that is signed in to a new account, invited by the admin. */
export async function invite(app, admin, role, { name = role, matrix } = {}) {
  const { link } = (await admin.post("/invitations", { email: `${name}@example.com`, role, matrix })).body;
  const client = clientOf(app);
  const joined = await client.post("/auth/link/use", { secret: secretOf(link), name, password: ADMIN.password });
  return { ...client, ...joined.body.account };
}
