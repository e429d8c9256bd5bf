// The reports of `sneq replay` and `sneq diff`, for an editor. The VS Code extension imports this file too.

/** Arguments: `[uri, caseId]`, as a report or the code action of a finding gives them. */
export const KEEP_CASE_COMMAND = 'sneq.addFindingAsCase';
/** Answers with `program` and `fixtureText` for a launch, and sends them as `sneq/startDebugging` or a message. */
export const DEBUG_CASE_COMMAND = 'sneq.debugFinding';

export interface ReportRequests {
  'sneq/report': { params: ReportParams; result: Report };
}

/** With `against` it is a comparison, on `bookings` if they are given. Without, it is a replay of `bookings`. */
export interface ReportParams {
  readonly uri: string;
  /** A git revision. It makes the server run git, so send it only from a workspace that the user trusts. */
  readonly against?: string;
  readonly bookings?: Bookings;
  /** As `--by` takes it. */
  readonly by?: string;
  /** The entry to show as a case: a row's line, or a difference's place from 1. */
  readonly opened?: number;
  /** Milliseconds since 1970, in place of the real time, so that asking again gives the same entries. */
  readonly clock?: number;
}

export interface Bookings extends Reading {
  readonly uri: string;
}

/** As `--column`, `--dates` and `--sheet` take them. */
export interface Reading {
  readonly columns?: Readonly<Record<string, string>>;
  readonly dates?: 'dmy' | 'mdy';
  readonly sheet?: string;
}

/** What a file of bookings leaves open. Ask again with a choice's `reading`, which holds the earlier answers too. */
export interface Question {
  readonly prompt: string;
  readonly choices: readonly { readonly label: string; readonly reading: Reading }[];
}

/** `page` and `obstacle` are HTML. `caseId` names the opened case. */
export type Report =
  | { readonly page: string; readonly caseId?: string }
  | { readonly obstacle: string; readonly failure?: string; readonly question?: Question };
