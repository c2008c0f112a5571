// The tests that install the package or verify the whole paper.
import config from "./ava.config.js";

export default { ...config, timeout: "5m", files: ["**/*.slow.test.ts"] };
