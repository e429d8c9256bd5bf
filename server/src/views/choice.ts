// What the preview shows, as plain data. The page's script and the extension import this file too.

/** A case, and what the user has changed of it in the form. */
export interface CaseChoice {
  readonly name: string;
  /** Without it, the first case of that name. */
  readonly fixture?: string;
  /** For a booking that is no case, such as a finding: the JSON that it would have as a case of the fixture. */
  readonly text?: string;
  /** As `sneq run --set` takes them. Later ones win. */
  readonly settings?: readonly (readonly [path: string, text: string])[];
  /** Someone's own booking, which may be tried but never kept. */
  readonly isPrivate?: boolean;
}

export function withSetting(choice: CaseChoice, path: string, text: string): CaseChoice {
  const others = (choice.settings ?? []).filter(([each]) => each !== path);
  return { ...choice, settings: [...others, [path, text]] };
}
