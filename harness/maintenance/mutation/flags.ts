// The flags that traced code sets. This must load before that code, some of which runs as it loads.
export const called = new Uint8Array(1 << 12);

Object.assign(globalThis, { called });
