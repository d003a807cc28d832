// A module of its own, so that these load only when a request goes through a tunnel.
export { HttpsProxyAgent } from "https-proxy-agent";
export { SocksProxyAgent } from "socks-proxy-agent";
