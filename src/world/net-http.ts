import type { IncomingMessage, RequestOptions } from "node:http";
import { urlToHttpOptions } from "node:url";
import { describeError, errorCode } from "../base/error";
import { chooseProxy, type ProxySettings } from "./net-proxy";

export interface HttpRequest {
  readonly url: string;
  readonly proxies: ProxySettings;
  readonly method?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Gives up after this many milliseconds of silence. */
  readonly readTimeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

/** A network error under the name that Java gives it, which people search for. */
export function describeNetworkError(error: unknown): string {
  const code = errorCode(error);
  if (code === "ECONNREFUSED") return "java.net.ConnectException: Connection refused";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return `java.net.UnknownHostException: ${(error as { hostname?: string }).hostname}`;
  }
  if (code === "ECONNRESET") return "java.net.SocketException: the connection ended before the answer was complete";
  return `java.io.IOException: ${describeError(error) || code}`;
}

/** Java's words for a status of 400 or more. */
export function describeStatus(status: number, url: string): string {
  return status === 404 || status === 410
    ? `java.io.FileNotFoundException: ${url}`
    : `java.io.IOException: Server returned HTTP response code: ${status} for URL: ${url}`;
}

/** The statuses that Ant follows. 308 is not among them. */
export function isRedirect(status: number): boolean {
  return [301, 302, 303, 307].includes(status);
}

/** A redirect may keep its protocol, or go from `http:` to `https:`. */
export function mayRedirect(from: URL, to: URL): boolean {
  return to.protocol === from.protocol || to.protocol === "https:";
}

async function route(url: URL, { proxies, headers }: HttpRequest): Promise<RequestOptions> {
  const proxy = chooseProxy(url, proxies);
  if (!proxy) return {};
  if (proxy.protocol !== "http:" || url.protocol === "https:") return (await import("./net-tunnel")).tunnel(url, proxy);
  const { hostname, port = 80 } = urlToHttpOptions(proxy);
  const credentials = basicAuthorization(decodeURIComponent(proxy.username), decodeURIComponent(proxy.password));
  const proxyHeaders = { Host: url.host, ...(proxy.username !== "" && { "Proxy-Authorization": credentials }) };
  return { hostname, port, path: url.origin + url.pathname + url.search, headers: { ...headers, ...proxyHeaders } };
}

async function sendOnce(request: HttpRequest): Promise<IncomingMessage> {
  const { method, headers, readTimeout: timeout, signal } = request;
  // Java sends nothing of a user name and password in the URL.
  const url = Object.assign(new URL(request.url), { username: "", password: "" });
  const client = url.protocol === "https:" ? await import("node:https") : await import("node:http");
  const options = { method, headers, timeout, signal, agent: false, ...(await route(url, request)) };
  return new Promise((resolve, reject) => {
    const outgoing = client.request(url, options, resolve).on("error", reject);
    if (timeout) outgoing.on("timeout", () => outgoing.destroy(new Error("Read timed out")));
    outgoing.end();
  });
}

/** Sends one request, and follows no redirect. Read the answer to its end, or destroy it. */
export async function sendRequest(request: HttpRequest): Promise<IncomingMessage> {
  try {
    return await sendOnce(request);
  } catch (error) {
    // Java tries a second time when the server hangs up without a word.
    if (errorCode(error) !== "ECONNRESET") throw error;
    return sendOnce(request);
  }
}

/** Whole milliseconds, or 0 if the server does not say. */
export function lastModifiedOf(response: IncomingMessage): number {
  return Date.parse(response.headers["last-modified"] ?? "") || 0;
}
