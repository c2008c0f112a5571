import { once } from "node:events";
import { createServer } from "node:net";
import test from "ava";
import { connectRedis } from "./redis.ts";
import { parseRedisUrl } from "./url.ts";

test("REDISS:// in capitals opens with a TLS handshake, and not with the password", async (t) => {
  let first;
  const server = createServer((socket) => socket.once("data", (data) => ((first = data), socket.destroy())));
  t.teardown(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  await t.throwsAsync(connectRedis(`REDISS://:hunter2@127.0.0.1:${server.address().port}`, "queue"));
  t.deepEqual([first[0], first.includes("hunter2")], [0x16, false]);
});

test("a password that needs escapes is refused with them, and no part of it is shown", (t) => {
  for (const login of [
    ":hunter%",
    ":hunter%zz",
    "hunter%ff:x",
    ":hunter/2",
    "hunter:2/x",
    "hunter:2#x",
    "hunter:2?x",
  ])
    t.throws(() => parseRedisUrl(`redis://${login}@127.0.0.1`), { message: /^(?!.*hunter).*% as %25/ });
  t.is(parseRedisUrl("redis://:50%25@x@127.0.0.1/3").where, "127.0.0.1:6379");
});
