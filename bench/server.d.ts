// The tests' helpers that server.js builds on have no types.
export interface Client {
  post(path: string, body: unknown): Promise<unknown>;
  cookies: Map<string, string>;
}

export function bodyOf<Body>(reply: Promise<unknown>): Promise<Body>;

export function withServer<Result>(
  work: (admin: Client, server: { origin: string }) => Promise<Result>,
): Promise<Result>;
