import { once } from "node:events";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { errorCode } from "../base/error";
import { answerCalls } from "./blocking";
import {
  describeNetworkError,
  isRedirect,
  lastModifiedOf,
  mayRedirect,
  sendRequest,
  type HttpRequest,
} from "./net-http";

export interface Fetch extends Omit<HttpRequest, "signal"> {
  readonly followRedirects: boolean;
  readonly wantsBody: boolean;
}

export interface Answer {
  readonly status: number;
  /** -1 if the server does not say. */
  readonly size: number;
  readonly lastModified: number;
  readonly body?: Uint8Array | undefined;
}

export interface Knock {
  readonly host: string;
  readonly port: number;
  /** In milliseconds. Without it, the operating system decides. */
  readonly timeout?: number | undefined;
}

export type KnockResult = "open" | "refused" | "unknown host" | "no answer";

const MAX_REDIRECTS = 20;

async function fetchUrl(request: Fetch, redirects: number = 0): Promise<Answer> {
  const response = await sendRequest(request);
  const { statusCode: status = 0, headers } = response;
  const next =
    request.followRedirects && isRedirect(status) && headers.location && new URL(headers.location, request.url);
  if (next && mayRedirect(new URL(request.url), next)) {
    response.destroy();
    if (redirects === MAX_REDIRECTS) throw new Error(`Server redirected too many times (${MAX_REDIRECTS})`);
    const method = request.method === "POST" && status !== 307 ? "GET" : request.method;
    return fetchUrl({ ...request, url: next.href, method }, redirects + 1);
  }
  const body = request.wantsBody ? await buffer(response) : void response.destroy();
  return { status, size: Number(headers["content-length"] ?? -1), lastModified: lastModifiedOf(response), body };
}

async function knock({ host, port, timeout }: Knock): Promise<KnockResult> {
  const socket = connect({ host: host.replace(/^\[(.*)\]$/, "$1"), port });
  try {
    await once(socket, "connect", { signal: timeout ? AbortSignal.timeout(timeout) : undefined });
    return "open";
  } catch (error) {
    const code = errorCode(error);
    return code === "ECONNREFUSED"
      ? "refused"
      : code === "ENOTFOUND" || code === "EAI_AGAIN"
        ? "unknown host"
        : "no answer";
  } finally {
    socket.on("error", () => {}).destroy();
  }
}

answerCalls(async (request: Fetch | Knock) => {
  if ("host" in request) return knock(request);
  return fetchUrl(request).catch((error: unknown) => Promise.reject(new Error(describeNetworkError(error))));
});
