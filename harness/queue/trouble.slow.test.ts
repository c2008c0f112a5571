import { copyFileSync, rmSync } from "node:fs";
import { once } from "node:events";
import { cli, sandbox, spawnCli, target, until } from "../fixtures/cli.ts";
import { setUp, withRedis } from "../fixtures/redis.ts";

/** Starts a worker, and waits until it listens. */
async function listening(worker, ...more) {
  const child = worker(...more);
  await once(child.stderr, "data");
  return { child };
}

/** A timed campaign that has got its first results. */
async function underWay(t, { url, client }) {
  const run = cli("fuzz", "definition/sa", "--time", "20s", "--redis", url, "--json", sandbox(t).flags);
  const serialOf = (key) => Number(/-(\d+)$/.exec(key)?.[1]);
  await until(async () => (await client.keys("*")).some((key) => serialOf(key) > 33), "the first results");
  return { run };
}

withRedis("a Redis that runs out of memory makes the run incomplete, and is quoted", async (t) => {
  const redis = await setUp(t);
  await listening(redis.worker);
  const { run } = await underWay(t, redis);
  await redis.client.config("SET", "maxmemory", "500kb");
  const { exitCode, json } = await run;
  t.deepEqual([exitCode, json.interrupted, json.properties[0].cases > 0], [2, true, true]);
  t.regex(json.warnings.join("\n"), /refused a command: OOM[^]*incomplete: no worker searched for the last/);
});

withRedis("so does the only worker's leaving, which on SIGHUP it does with status 130", async (t) => {
  const redis = await setUp(t);
  const { child } = await listening(redis.worker);
  const { run } = await underWay(t, redis);
  child.kill("SIGHUP");
  const { exitCode, json } = await run;
  t.deepEqual([(await child).exitCode, exitCode, json.interrupted], [130, 2, true]);
  t.regex(json.warnings.join(), /^the run is incomplete: no worker searched for the last/);
});

withRedis("a user without permission is told so, and a counted run does not wait for ever", async (t) => {
  const { client, port } = await setUp(t);
  await client.acl("SETUSER", "guest", "on", ">secret", "~other:*", "+@all");
  const url = `redis://guest:secret@127.0.0.1:${port}`;
  const worker = spawnCli(t, ["worker", "--redis", url, "--jobs", "1"]);
  let said = "";
  worker.stderr.on("data", (chunk) => (said += chunk));
  const { exitCode, stderr } = await cli(
    "fuzz",
    "definition/sa",
    "--cases",
    "9",
    "--redis",
    url,
    sandbox(t).flags,
  );
  t.is(exitCode, 2);
  t.regex(stderr, /NOPERM[^]*keeps refusing commands/);
  await until(() => said.includes("NOPERM"), "the worker to say so too");
});

withRedis("a killed coordinator's jobs are dropped, and turn no worker away", async (t) => {
  const { url, queue, worker } = await setUp(t);
  const count = () => queue.getJobCountByTypes("wait", "active", "completed", "failed");
  const leaveJobs = async () => {
    const killed = spawnCli(t, ["fuzz", "--target", target("sound"), "--redis", url, sandbox(t).flags]);
    await until(async () => (await count()) > 0, "its jobs");
    killed.kill("SIGKILL");
    await killed;
  };
  await leaveJobs();
  const [{ id }] = await queue.getWaiting();
  const run = cli("fuzz", "definition/sa", "--cases", "9", "--redis", url, sandbox(t).flags);
  await until(async () => (await queue.getJob(id)) === undefined, "the next coordinator to sweep");
  const { child } = await listening(worker);
  t.is((await run).exitCode, 0);

  // With no coordinator at all, and while the dead one's last sign is still fresh.
  await until(async () => (await count()) === 0, "an empty queue");
  await queue.pause();
  await leaveJobs();
  await queue.resume();
  await until(async () => (await count()) === 0, "the worker to drop them");
  child.kill("SIGTERM");
  t.is((await child).exitCode, 130);
});

withRedis("a broken worker says why and leaves, and another does its batch", async (t) => {
  const { url, worker } = await setUp(t);
  const box = sandbox(t);
  copyFileSync("harness/fixtures/target.mjs", box.path("gone.mjs"));
  const { child } = await listening(worker, "--target", `node ${box.path("gone.mjs")} sound`);
  rmSync(box.path("gone.mjs"));
  const subject = ["--target", target("sound")];
  const run = cli("fuzz", "--cases", "40", subject, "--redis", url, "--json", box.flags);
  const broken = await child;
  worker(subject);
  const { exitCode, json } = await run;
  t.deepEqual([broken.exitCode, exitCode, json.properties[0].cases], [2, 0, 40]);
  t.regex(broken.stderr, /this worker cannot go on.*gone\.mjs/);
  t.regex(json.warnings.join(), new RegExp(`the worker ${child.pid} on .* has left`));
});
