export const PANEL_JOBS = {};
