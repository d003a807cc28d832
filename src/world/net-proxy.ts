/** Java's networking system properties: `http.proxyHost` and its kin. */
export type ProxySettings = Readonly<Record<string, string | undefined>>;

const LOCAL_HOSTS = "localhost|127.*|[::1]|0.0.0.0|[::0]";

/** A pattern may have a star at either end. */
function matchesHost(pattern: string, host: string): boolean {
  const core = pattern.replace(/^\*|\*$/g, "");
  if (pattern.startsWith("*")) return pattern.endsWith("*") ? host.includes(core) : host.endsWith(core);
  return pattern.endsWith("*") ? host.startsWith(core) : host === core;
}

/** Java adds the local hosts to any list but the empty one. */
function isExempt(host: string, list: string | undefined): boolean {
  if (list === "") return false;
  const patterns = `${list ?? ""}|${LOCAL_HOSTS}`.toLowerCase().split("|");
  return patterns.some((pattern) => matchesHost(pattern.trim(), host));
}

function proxyUrl(scheme: string, host: string, port: string, user: string = "", password: string = ""): URL {
  const url = new URL(`${scheme}://${/^[^[].*:|^:/.test(host) ? `[${host}]` : host}:${port}`);
  return Object.assign(url, { username: encodeURIComponent(user), password: encodeURIComponent(password) });
}

/** The proxy that Java would choose for an `http:` or `https:` URL, as an `http:` or `socks5h:` URL. */
export function chooseProxy(url: URL, settings: ProxySettings): URL | undefined {
  if (isExempt(url.hostname, settings["http.nonProxyHosts"])) return undefined;
  const scheme = url.protocol.slice(0, -1);
  for (const prefix of [`${scheme}.proxy`, "proxy"]) {
    const host = settings[`${prefix}Host`];
    const port = settings[`${prefix}Port`] || (scheme === "https" ? "443" : "80");
    if (host) return proxyUrl("http", host, port, settings["http.proxyUser"], settings["http.proxyPassword"]);
  }
  const { socksProxyHost: host, socksProxyPort: port } = settings;
  if (!host) return undefined;
  return proxyUrl(
    "socks5h",
    host,
    port || "1080",
    settings["java.net.socks.username"],
    settings["java.net.socks.password"],
  );
}
