// Runs the wasm32 build of the program `builds`, and lends it this process's standard streams.
// Usage: node wasm32.js MODULE

const fs = require("node:fs");

const input = fs.readFileSync(process.stdin.fd);

/** @type {(start: number, len: number) => Buffer} */
const memory = (start, len) => Buffer.from(instance.exports.memory.buffer, start, len);

const host = {
  /** @type {() => number} */
  input_len: () => input.length,
  /** @type {(start: number) => void} */
  read_input: (start) => void input.copy(memory(start, input.length)),
  /** @type {(stream: number, start: number, len: number) => void} */
  write: (stream, start, len) =>
    void (stream === 1 ? process.stdout : process.stderr).write(memory(start, len).toString()),
};

const compiled = new WebAssembly.Module(fs.readFileSync(process.argv[2]));
const instance = new WebAssembly.Instance(compiled, { host });
process.exitCode = instance.exports.main(0, 0);
