import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import * as http from "node:http";
import * as https from "node:https";
import * as net from "node:net";
import { join } from "node:path";
import { chooseProxy } from "../../src/world/net-proxy";
import { testCases } from "../support/cases";
import { build, describeNeeding, environment, makeFolder, TSANT } from "../support/rig";

testCases("net");

const servers = [];
afterAll(() => servers.forEach((server) => server.close()));

async function listen(server) {
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** Runs a build without blocking this process, whose servers it talks to. */
function buildBeside(body, { files = {}, env = {} } = {}) {
  const dir = makeFolder({ "build.xml": `<project>${body}</project>`, ...files });
  const read = (name) => readFileSync(join(dir, name), "utf8");
  return new Promise((resolve) =>
    execFile(TSANT[0], [TSANT[1], "-v"], { cwd: dir, env: environment(env) }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, log: stdout + stderr, dir, read }),
    ),
  );
}

function relay(client, port) {
  const upstream = net.connect(port, "127.0.0.1").on("error", () => client.destroy());
  client
    .on("error", () => upstream.destroy())
    .pipe(upstream)
    .pipe(client);
}

describe("get", () => {
  let site;
  beforeAll(async () => {
    const server = http.createServer(({ url }, response) => {
      if (url === "/cut") response.writeHead(200, { "content-length": 99 }).write("a start", () => response.destroy());
      else if (url === "/stall") response.write("a start");
      else if (url === "/damaged") response.writeHead(200, { "content-encoding": "gzip" }).end("not gzip");
      else if (url === "/moved") response.writeHead(308, { location: "/new" }).end();
      else response.writeHead(url === "/missing" ? 404 : 200).end("content");
    });
    site = `127.0.0.1:${await listen(server)}`;
  });

  test.each(["cut", "stall", "damaged", "missing"])("a %s download leaves the earlier file whole", async (path) => {
    const { status, dir, read } = await buildBeside(
      `<get src="http://${site}/${path}" dest="a" maxtime="1" tryGzipEncoding="true"/>`,
      { files: { a: "earlier" } },
    );
    expect([status, read("a"), readdirSync(dir).sort()]).toEqual([1, "earlier", ["a", "build.xml"]]);
  });

  test("the log holds no password", async () => {
    const url = `http://me:hidden1@${site}/missing`;
    const { log } = await buildBeside(`<condition property="p"><http url="${url}"/></condition>
      <get src="${url}" dest="a" username="me" password="hidden2"><header name="Token" value="hidden3"/></get>`);
    expect(log).toContain(`Can't get http://me:***@${site}/missing`);
    expect(log).not.toMatch(/hidden\d/);
  });

  test("a redirect that Ant saves as the file gets a warning", async () => {
    const { status, log } = await buildBeside(`<get src="http://${site}/moved" dest="a"/>`);
    expect([status, log]).toEqual([0, expect.stringMatching(/\[redirect-saved\].*Get \/new instead/)]);
  });

  test("goes through a SOCKS server", async () => {
    const asked = [];
    const socks = net.createServer(async (client) => {
      await once(client, "data");
      client.write(Buffer.from([5, 0]));
      const [request] = await once(client, "data");
      asked.push(request.readUInt16BE(request.length - 2));
      client.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
      relay(client, asked[0]);
    });
    const { read } = await buildBeside(`<setproxy proxyhost="127.0.0.1" nonproxyhosts=""/>
      <setproxy proxyhost="" socksproxyhost="127.0.0.1" socksproxyport="${await listen(socks)}"/>
      <get src="http://${site}/" dest="a"/>`);
    expect([read("a"), `127.0.0.1:${asked}`]).toEqual(["content", site]);
  });

  test("names the way out for ftp", () => {
    const { status, stderr } = build(`<project><get src="ftp://${site}/a" dest="a"/></project>`);
    expect([status, stderr]).toEqual([1, expect.stringContaining("build.xml:1: tsant does not support ftp: URLs.")]);
  });
});

describeNeeding(["openssl"], "https", () => {
  let port, trusting;
  beforeAll(async () => {
    const dir = makeFolder();
    const request = "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext";
    execFileSync("openssl", [...request.split(" "), "subjectAltName=IP:127.0.0.1"], { cwd: dir, stdio: "ignore" });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(dir, name)));
    port = await listen(https.createServer({ key, cert }, (_, response) => response.end("secure")));
    trusting = { env: { NODE_EXTRA_CA_CERTS: join(dir, "cert") } };
  });

  test("an unknown certificate is refused", async () => {
    const { status, log } = await buildBeside(`<get src="https://127.0.0.1:${port}/" dest="a"/>`);
    expect([status, log]).toEqual([1, expect.stringContaining("certificate")]);
  });

  test("a redirect from http is followed", async () => {
    const location = `https://127.0.0.1:${port}/`;
    const plain = await listen(http.createServer((_, response) => response.writeHead(302, { location }).end()));
    const { read } = await buildBeside(`<get src="http://127.0.0.1:${plain}/" dest="a"/>`, trusting);
    expect(read("a")).toBe("secure");
  });

  test("a proxy tunnels for get and for the url resource", async () => {
    const asked = [];
    const proxy = http.createServer().on("connect", ({ url }, client) => {
      asked.push(url);
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      relay(client, port);
    });
    const { read } = await buildBeside(
      `<setproxy proxyhost="127.0.0.1" proxyport="${await listen(proxy)}" nonproxyhosts=""/>
      <get src="https://127.0.0.1:${port}/" dest="a"/>
      <concat destfile="b"><url url="https://127.0.0.1:${port}/b"/></concat>`,
      trusting,
    );
    expect([read("a"), read("b")]).toEqual(["secure", "secure"]);
    expect(asked.length).toBeGreaterThan(1);
  });
});

// From Java's "Networking Properties".
test.each([
  ["http://a.example/", { "http.proxyHost": "p" }, "http://p/"],
  ["https://a.example/", { "http.proxyHost": "p" }, undefined],
  ["https://a.example/", { "https.proxyHost": "p" }, "http://p:443/"],
  ["http://localhost/", { "http.proxyHost": "p" }, undefined],
  ["https://a.example/", { "https.proxyHost": "p", "http.nonProxyHosts": "b|*.example" }, undefined],
  ["http://a.example/", { socksProxyHost: "s" }, "socks5h://s:1080"],
])("the proxy for %s under %j", (url, settings, proxy) => {
  expect(chooseProxy(new URL(url), settings)?.href).toBe(proxy);
});
