package tsant.warm;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Paths;
import java.security.MessageDigest;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import tsant.channel.Channel;
import tsant.channel.Message;

/** The compiler that outlives a build. src/jvm/warm-compiler.ts is the other end, and names the messages. */
public final class Server {
  private static final int TICK = 500;
  private static final int GREETING_TIME = 2000;
  /** How long a compilation may go on after its build has gone. Ending it takes the JVM, and so its warmth. */
  private static final int ORPHAN_TIME = 2000;

  private final Address address;
  private final Semaphore connections = new Semaphore(64);
  private final Semaphore compiler = new Semaphore(1);
  private volatile Channel client;
  private volatile long lastUse = System.nanoTime();
  private volatile long idleSeconds = 60;

  private Server(Address address) {
    this.address = address;
  }

  /** The arguments are the address file, the ID in it, and the java.home that tsant expects. */
  public static void main(String[] args) throws Exception {
    // A script in place of `java` may pick another JDK here than in the project's folder.
    if (!Paths.get(args[2]).toRealPath().equals(Paths.get(System.getProperty("java.home")).toRealPath())) return;
    Address address = new Address(Paths.get(args[0]), args[1]);
    Server server = new Server(address);
    try (ServerSocket listener = new ServerSocket(0, 64, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      address.publish(listener.getLocalPort());
      new Thread(() -> server.accept(listener)).start();
      server.tick();
    } finally {
      server.end();
    }
  }

  /** Returns when it is time to end. */
  private void tick() throws InterruptedException {
    for (long tidied = lastUse; address.isCurrent(); Thread.sleep(TICK)) {
      Channel waiting = client;
      long idle = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastUse);
      if (waiting != null) waiting.send(Message.of("op", "working"));
      else if (idle >= idleSeconds && compiler.tryAcquire()) return;
      else if (tidied != lastUse && idle >= 1) {
        tidied = lastUse;
        System.gc();
      }
    }
  }

  private void end() {
    try {
      address.withdraw();
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void accept(ServerSocket listener) {
    try {
      while (true) {
        connections.acquireUninterruptibly();
        Socket socket = listener.accept();
        new Thread(() -> converse(socket)).start();
      }
    } catch (IOException broken) {
      end();
    }
  }

  private void converse(Socket socket) {
    try (Socket open = socket) {
      if (!greet(open)) return;
      Channel channel = new Channel(open.getInputStream(), open.getOutputStream());
      Message request = channel.receive();
      if (request == null) return;
      if (request.text("op").equals("stop")) end();
      else if (compiler.tryAcquire()) serve(request, channel);
      else channel.send(Compilation.declined("it is busy"));
    } catch (IOException | InterruptedException gone) {
      // The build goes on by itself.
    } finally {
      connections.release();
    }
  }

  /** No frame is read from a stranger, who could claim any size for it. */
  private boolean greet(Socket socket) throws IOException {
    byte[] shown = new byte[address.clientSecret.length];
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(GREETING_TIME);
    new DataInputStream(socket.getInputStream()).readFully(shown);
    if (!MessageDigest.isEqual(shown, address.clientSecret)) return false;
    socket.setSoTimeout(0);
    socket.getOutputStream().write(address.serverSecret);
    return true;
  }

  private void serve(Message request, Channel channel) throws IOException, InterruptedException {
    idleSeconds = request.number("idleSeconds");
    client = channel;
    Thread worker = new Thread(() -> compile(request, channel), "main");
    worker.start();
    try {
      channel.receive();
    } finally {
      worker.join(ORPHAN_TIME);
      if (worker.isAlive() && client == channel) end();
    }
  }

  private void compile(Message request, Channel channel) {
    Compilation compilation = new Compilation(request, channel, address.folder);
    Message result = compilation.run();
    // Whoever takes the address away goes on to remove the folder, with the classes in it.
    if (!address.isCurrent()) end();
    lastUse = System.nanoTime();
    client = null;
    compiler.release();
    channel.send(result);
    compilation.cleanUp();
  }
}
