// The tests that would take `npm test` past three minutes.
import config from "./ava.config.js";

export default { ...config, timeout: "5m", files: ["**/*.slow.test.ts"] };
