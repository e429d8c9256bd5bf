import { LIMITS } from '../text/limits';
import type { Files } from '../workspace/files';
import { reportJob, type ReportOutput } from '../workspace/report-job';
import { forgetReport, type ReportHost, type ReportRequest } from '../workspace/reports';
import { readBytes } from './disk';
import { scriptAt } from './git';

/** A report is large, so it is kept only for a while. */
const KEPT_MILLISECONDS = 10 * 60_000;
let expiry: NodeJS.Timeout | undefined;

/** With bookings from the disk, and earlier versions from git. Throws `Unusable`. */
export function reportFromDisk(
  files: Files,
  request: ReportRequest,
  progress: ReportHost['progress'],
): Promise<ReportOutput> {
  clearTimeout(expiry);
  const readBookings = (path: string): Uint8Array => readBytes(path, LIMITS.exportBytes);
  return reportJob(files, request, {
    progress,
    readBookings,
    scriptAt,
    canDebug: true,
    keepsRows: true,
  }).finally(() => (expiry = setTimeout(forgetReport, KEPT_MILLISECONDS).unref()));
}
