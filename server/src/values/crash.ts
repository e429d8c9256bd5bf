/** What stops a script. The interpreter adds the place and the call stack. */
export class Crash extends Error {}

/** A crash at one of this tool's limits, which says nothing about what QReserve would do. */
export class LimitReached extends Crash {}
