export default {
  files: ["{oracles,gadgets,properties,harness}/**/*.test.ts", "!**/*.slow.test.ts"],
  extensions: { ts: "module" },
  nodeArguments: ["--import=tsx"],
  workerThreads: false,
  timeout: "2m",
};
