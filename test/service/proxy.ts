import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands on loopback before each of Azurite's services ("Blob", "Queue", "Table"), and can cut any of them off. */
export async function startProxy(direct: string) {
  const services = new Map();
  let connectionString = direct;
  for (const [endpoint, name, port] of direct.matchAll(/(\w+)Endpoint=http:\/\/127\.0\.0\.1:(\d+)/g)) {
    const service = { isCut: false, sockets: new Set() };
    const server = createServer({ noDelay: true }, (caller) => {
      if (service.isCut) return void caller.resetAndDestroy();
      const azurite = connect({ port: Number(port), host: "127.0.0.1", noDelay: true });
      service.sockets.add(caller);
      for (const [from, to] of [
        [caller, azurite],
        [azurite, caller],
      ]) {
        from
          .on("error", () => undefined)
          .on("close", () => (service.sockets.delete(from), to.destroy()))
          .pipe(to);
      }
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    services.set(name, Object.assign(service, { server }));
    connectionString = connectionString.replace(endpoint, `${name}Endpoint=http://127.0.0.1:${server.address().port}`);
  }

  function cut(name: string) {
    services.get(name).isCut = true;
    for (const socket of services.get(name).sockets) socket.destroy();
  }

  return {
    connectionString,
    cut,
    mend: () => services.forEach((service) => (service.isCut = false)),
    stop: () => services.forEach(({ server }, name) => (cut(name), server.close())),
  };
}
