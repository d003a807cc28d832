import { library } from "../base/library";
import { encodeFrame, FrameReader, type Message } from "./frames";
import type { Address } from "./warm-address";

/** A compiler at work sends a message twice a second, so one that says nothing for this long is stopped or stuck. */
const SILENCE = 5000;

/**
 * Sends one request over loopback, once both ends have shown their secrets, and hears the replies until `onMessage`
 * returns true or the other end closes or falls silent. Resolves to whether the other end was the compiler.
 */
export function converse<Reply extends Message>(
  { port = 0, clientSecret, serverSecret }: Address,
  request: Message,
  onMessage: (message: Reply, data: Buffer) => boolean,
  onSent?: () => void,
): Promise<boolean> {
  const socket = library<typeof import("node:net")>("node:net").connect({ host: "127.0.0.1", port, noDelay: true });
  const frames = new FrameReader<Reply>((message, data) => void (onMessage(message, data) && socket.destroy()));
  let shown = "";
  let isHeard = true;
  socket.write(clientSecret);
  socket.on("data", (piece: Buffer) => {
    isHeard = true;
    if (shown === serverSecret) return frames.write(piece);
    shown += piece.toString("latin1");
    if (shown === serverSecret) socket.write(encodeFrame(request), onSent);
    else if (shown.length >= serverSecret.length) socket.destroy();
  });
  const check = (): void => void (isHeard && shown === serverSecret ? (isHeard = false) : socket.destroy());
  // The turn of the event loop after the timer reads what came while another task kept this process busy.
  const timer = setInterval(() => setImmediate(check), SILENCE);
  return new Promise((resolve) => {
    socket.on("error", () => {}).on("close", () => (clearInterval(timer), resolve(shown === serverSecret)));
  });
}
