// Starts a web server and proxy on 127.0.0.1 in the background, and prints its port. It never contacts another host.
const { fork } = require("node:child_process");
const http = require("node:http");
const { gzipSync } = require("node:zlib");

const DATE = "Sun, 13 Sep 2020 12:00:00 GMT";
const SHOWN = ["user-agent", "authorization", "proxy-authorization", "accept-encoding", "cache-control", "x-a"];
const hits = {};

function answer(request, response) {
  const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
  const [, route, value] = pathname.split("/");
  const send = (status, headers = {}, body = "") => response.writeHead(status, headers).end(body);
  hits[route] = (hits[route] ?? 0) + 1;
  if (route === "status") return send(Number(value), searchParams.has("to") ? { location: searchParams.get("to") } : {});
  if (route === "loop") return send(302, { location: "/loop" });
  if (route === "dated") return send(request.headers["if-modified-since"] ? 304 : 200, { "last-modified": DATE }, "dated\n");
  if (route === "stubborn") return send(200, { "last-modified": DATE }, "stubborn\n");
  if (route === "gzip") return send(200, { "content-encoding": "gzip" }, gzipSync("unpacked\n"));
  if (route === "post") return send(request.method === "POST" ? 200 : 405);
  if (route === "hits") return send(200, {}, `${hits[value] ?? 0}\n`);
  if (route === "broken") return send(500);
  if (route === "slow") response.write("a start");
  if (route === "silent" || route === "slow") return setTimeout(() => response.end(), 2500);
  if (route === "cut") return response.writeHead(200, { "content-length": 99 }).write("a start", () => response.destroy());
  if (route === "quit") return response.end(() => process.exit());
  if (route === "guarded" && !request.headers["proxy-authorization"])
    return send(407, { "proxy-authenticate": 'Basic realm="proxy"' });
  const headers = SHOWN.filter((name) => request.headers[name]).map((name) => `${name}: ${request.headers[name]}\n`);
  send(200, {}, `${request.method} ${request.url}\n${headers.join("")}`);
}

if (process.send) {
  const server = http.createServer(answer).listen(0, "127.0.0.1", () => process.send(server.address().port));
  setTimeout(() => process.exit(), 100_000);
} else {
  fork(__filename, { detached: true, stdio: "ignore" }).on("message", (port) => {
    process.stdout.write(`${port}\n`, () => process.exit());
  });
}
