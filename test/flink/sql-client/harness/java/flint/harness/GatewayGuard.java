package flint.harness;

import java.net.InetAddress;
import java.security.Permission;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Like {@link NetworkGuard}, but lets the client reach its gateway: a loopback port that this JVM listens on. */
@SuppressWarnings("removal")
final class GatewayGuard extends SecurityManager {
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1");
  private final NetworkGuard strict = new NetworkGuard();
  private final Set<Integer> ownPorts = ConcurrentHashMap.newKeySet();

  static void install() {
    System.setSecurityManager(new GatewayGuard());
  }

  @Override
  public void checkListen(int port) {
    ownPorts.add(port);
  }

  @Override
  public void checkConnect(String host, int port) {
    if (!LOOPBACK.contains(host) || (port >= 0 && !ownPorts.contains(port))) strict.checkConnect(host, port);
  }

  @Override
  public void checkConnect(String host, int port, Object context) {
    checkConnect(host, port);
  }

  @Override
  public void checkMulticast(InetAddress address) {
    strict.checkMulticast(address);
  }

  @Override
  public void checkExec(String command) {
    strict.checkExec(command);
  }

  @Override
  public void checkLink(String library) {
    strict.checkLink(library);
  }

  @Override
  public void checkPermission(Permission permission) {}

  @Override
  public void checkPermission(Permission permission, Object context) {}
}
