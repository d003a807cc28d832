import { HttpsProxyAgent } from "https-proxy-agent";
import type { RequestOptions } from "node:https";
import { checkServerIdentity } from "node:tls";
import { urlToHttpOptions } from "node:url";
import { SocksProxyAgent } from "socks-proxy-agent";

/** The options that send a request through a SOCKS server, or through an HTTP proxy's `CONNECT`. */
export function tunnel(url: URL, proxy: URL): RequestOptions {
  const host = urlToHttpOptions(url).hostname ?? "";
  return {
    agent: proxy.protocol === "http:" ? new HttpsProxyAgent(proxy) : new SocksProxyAgent(proxy),
    // Where the host is an IP address, the agents would check the certificate against "localhost".
    checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate),
  };
}
