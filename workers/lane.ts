import type { Connection, ConnectionEvents, Solver } from './connection';
import { connectIfFetched } from './missing-script';

/** A running task is given this long to finish before its worker is ended for a newer one. Ending it loses the cached stages. */
export const PATIENCE_MS = 800;

export interface Task {
  /** Does the work and delivers its results. Work in many steps should give up once `superseded()`. */
  perform(solver: Solver, superseded: () => boolean): Promise<void>;
  onProgress?(fraction: number): void;
  /** The task crashed two workers in a row. */
  onAbandoned?(): void;
}

interface Running {
  task: Task;
  since: number;
  retried: boolean;
  cancelled: boolean;
}

/** One worker, doing one task at a time. The newest task replaces the waiting one, so results arrive in order. */
export class Lane {
  private connection?: Connection;
  private running?: Running;
  private waiting?: Task;
  private patience?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly onCrash?: () => void,
    private readonly connect: (events: ConnectionEvents) => Connection = connectIfFetched,
  ) {}

  submit(task: Task): void {
    if (!this.running) return this.start(task);
    this.waiting = task;
    this.limitWaitFor(this.running);
  }

  /** Drops all tasks gently: the worker is ended only if the running one does not finish soon. */
  cancel(): void {
    this.waiting = undefined;
    if (!this.running) return;
    this.running.cancelled = true;
    this.limitWaitFor(this.running);
  }

  /** Drops all tasks and ends the worker at once. The next task starts another. */
  stop(): void {
    this.waiting = undefined;
    this.disconnect();
    this.next();
  }

  /** Starts the worker ahead of the first task. */
  warmUp(): Connection {
    this.connection ??= this.connect({
      onProgress: (fraction) => this.running?.task.onProgress?.(fraction),
      onCrash: () => this.recover(),
    });
    return this.connection;
  }

  private limitWaitFor({ since }: Running): void {
    this.patience ??= setTimeout(
      () => {
        this.disconnect();
        this.next();
      },
      since + PATIENCE_MS - Date.now(),
    );
  }

  private start(task: Task, retried = false): void {
    const running = { task, since: Date.now(), retried, cancelled: false };
    this.running = running;
    const superseded = (): boolean => this.running !== running || running.cancelled || this.waiting !== undefined;
    void task.perform(this.warmUp().solver, superseded).finally(() => this.running === running && this.next());
  }

  private next(): void {
    clearTimeout(this.patience);
    const task = this.waiting;
    this.patience = this.running = this.waiting = undefined;
    if (task) this.start(task);
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private recover(): void {
    const { running, waiting } = this;
    this.disconnect();
    this.onCrash?.();
    this.next();
    if (!running || running.cancelled || waiting) return;
    if (running.retried) running.task.onAbandoned?.();
    else this.start(running.task, true);
  }
}
