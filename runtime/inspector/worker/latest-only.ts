/** Runs requests one after another. Each can see whether a later one has come, and give up. */
export class LatestOnly {
  latest?: object;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly afterFailure: () => unknown) {}

  run<Answer>(request: object, work: () => Promise<Answer>): Promise<Answer> {
    this.latest = request;
    const answer = this.queue.then(work);
    this.queue = answer.catch(this.afterFailure);
    return answer;
  }
}
