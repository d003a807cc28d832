import type { Thrown } from "./test-jvm";

/** What the runner for JUnit 5 reports about a test or a container. */
export interface NodeEvent {
  readonly event: "started" | "passed" | "failed" | "aborted" | "skipped";
  readonly at: number;
  readonly id: string;
  readonly parent?: string;
  readonly isTest: boolean;
  /** Present if the node stands for a class. */
  readonly className?: string;
  readonly legacyName: string;
  readonly displayName: string;
  /** For a container that is skipped, how many tests it holds. */
  readonly testsInside: number;
  readonly thrown?: Thrown;
  readonly reason?: string;
}

/** The events of one request to the JUnit platform. */
export class PlatformTree {
  readonly events: NodeEvent[] = [];
  private readonly firsts = new Map<string | undefined, NodeEvent>();

  add(event: NodeEvent): void {
    this.events.push(event);
    if (!this.firsts.has(event.id)) this.firsts.set(event.id, event);
  }

  /** The node itself if it is a class, or else the nearest class around it. */
  classOf(id: string | undefined): NodeEvent | undefined {
    const node = this.firsts.get(id);
    return !node || node.className !== undefined ? node : this.classOf(node.parent);
  }

  elapsed({ id, at }: NodeEvent): number {
    return at - (this.firsts.get(id)?.at ?? at);
  }
}

export function countOf(events: readonly NodeEvent[], kind: NodeEvent["event"]): number {
  return events.filter(({ event }) => event === kind).length;
}

export function testsIn(events: readonly NodeEvent[]): NodeEvent[] {
  return events.filter(({ isTest }) => isTest);
}
