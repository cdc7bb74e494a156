/** Syslog's priorities, most urgent first. */
export const Priority = { error: 3, warning: 4, notice: 5, info: 6, debug: 7 } as const;

export interface Logger {
  /** The text brings its own line ends. */
  write(priority: number, text: string): void;
}
