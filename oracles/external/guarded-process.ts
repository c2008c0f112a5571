import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { randomUUID } from "node:crypto";

const LIFELINE_FD = 3;

// The shell leaves a watcher in the new process group and becomes the target. The watcher waits for the
// lifeline to close, which the kernel does even when we are killed, and then kills the group. Where there
// is a /proc, it first kills whatever left the group but still carries this target's mark. One scan
// misses a process that is being started, so it goes on until two in a row find nothing.
const WRAPPER = `
mark=$1; shift
( exec <&${LIFELINE_FD} >/dev/null 2>&1
  read _
  kill -s KILL $$
  quiet=0 rounds=0
  while [ $((quiet += 1)) -le 2 ] && [ $((rounds += 1)) -le 50 ]; do
    for file in $(grep -lsF "SUFFIXCHECK_TARGET=$mark" /proc/[0-9]*/environ); do
      pid=\${file#/proc/}; kill -s KILL "\${pid%/environ}"; quiet=0
    done
  done
  kill -s KILL 0 ) &
export SUFFIXCHECK_TARGET="$mark"
exec "$@" ${LIFELINE_FD}<&-
`;

/** Starts a process that, with all its descendants, does not outlive `stop` or this process. */
export function spawnGuarded(argv: readonly string[]): {
  child: ChildProcessWithoutNullStreams;
  stop: () => void;
} {
  const child = spawn("sh", ["-c", WRAPPER, "suffixcheck", randomUUID(), ...argv], {
    detached: true,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  const lifeline = child.stdio[LIFELINE_FD];
  lifeline?.on("error", () => undefined);
  return {
    child,
    stop() {
      lifeline?.destroy();
      child.kill("SIGKILL");
    },
  };
}
