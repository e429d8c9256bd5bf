// What scripts/build-page.mjs supplies.

/** The bundle of worker/main.ts. */
declare const WORKER_SOURCE: string;

declare module '*.wasm' {
  const bytes: Uint8Array;
  export default bytes;
}
