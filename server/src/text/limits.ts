export const MIB = 1024 * 1024;

/** Every limit of the tool, with the words that a refusal uses for it. */
export const LIMITS = {
  scriptBytes: { value: 2 * MIB, label: '2 MiB' },
  fixtureBytes: { value: 32 * MIB, label: '32 MiB' },
  exportBytes: { value: 128 * MIB, label: '128 MiB' },
  exportRows: { value: 500_000, label: '500,000' },
  nesting: { value: 200, label: '200' },
  callDepth: { value: 200, label: '200' },
  runSteps: { value: 2_500_000_000, label: '2,500,000,000 steps (roughly 10 s of work)' },
  runMilliseconds: { value: 15_000, label: '15 s' },
  runBytes: { value: 512 * MIB, label: '512 MiB' },
  textLength: { value: 16_000_000, label: '16 million characters' },
  debugSteps: { value: 200_000, label: '200,000 steps' },
  items: { value: 99_999, label: '99,999' },
} as const;
