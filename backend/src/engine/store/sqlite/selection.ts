import { canSee, type View } from "../../access/read-rule.ts";
import { matchesNothing } from "../event-row.ts";
import type { Reading, Selector } from "../store.ts";
import type { Connection } from "./connection.ts";
import { planFor } from "./plan.ts";
import { usualWayIn, type WayIn } from "./ways-in.ts";

const OVER_BUDGET = Symbol("over budget");

/** What starting a statement costs, in rows. */
const STATEMENT_COST = 10;
/** A call into JavaScript costs more than a row does, so one row in this many pays for all. */
const SAMPLE = 32;

/** A longer list takes SQLite more time to read than it saves. */
const MAX_LISTED_GROUPS = 100;

export interface Question extends Reading {
  relay: number;
  selector: Selector;
  way?: WayIn;
  limit?: number;
}

/** A condition, with its parameters, for rows of which the read rule need not be asked. */
function plainlyVisible(view: View | undefined): [sql: string, ...params: string[]] {
  if (!view || view.groups.size === 0) return ["e.audience IS NULL"];
  if (view.groups.size > MAX_LISTED_GROUPS) return ["e.audience IS NULL AND e.group_id IS NULL"];
  const isElsewhere = "e.group_id IS NULL OR e.group_id NOT IN (SELECT value FROM json_each(?))";
  return [`e.audience IS NULL AND (${isElsewhere})`, JSON.stringify([...view.groups.keys()])];
}

/** Selects the events that a reader may see, and can give up on a walk that proves long. */
export class Selection {
  #view: View | undefined;
  #budget = Infinity;

  constructor(private readonly connection: Connection) {
    // The read rule runs inside the statement, so LIMIT counts only what the reader may see.
    connection.db.function(
      "can_see",
      (kind: number, group: string | null, audience: string | null) =>
        Number(!this.#view || canSee(this.#view, { kind, group, audience })),
    );
    connection.db.function("spend", (_column: number) => this.#spend(SAMPLE));
  }

  /** Undefined if `work` looked at more than about that many rows. */
  within<Result>(budget: number, work: () => Result): Result | undefined {
    this.#budget = budget;
    try {
      return work();
    } catch (error) {
      if (error === OVER_BUDGET) return undefined;
      throw error;
    } finally {
      this.#budget = Infinity;
    }
  }

  rows<Row>(columns: string, question: Question): Row[] {
    const { relay, selector, view, now, limit, way = usualWayIn(selector) } = question;
    if (matchesNothing(selector) || view?.open === false) return [];
    this.#spend(STATEMENT_COST);
    this.#view = view;
    const { from, where, params, lead, orderBy } = planFor(relay, selector, way);
    if (this.#budget < Infinity) where.unshift(`(random() % ${SAMPLE} OR spend(${lead}.relay))`);
    const [isPlain, ...withheld] = plainlyVisible(view);
    const statement = this.connection.sql<Row>(`
      SELECT ${columns} FROM ${from} WHERE ${where.join(" AND ")}
        AND (e.expires_at IS NULL OR e.expires_at > ?)
        AND (${isPlain} OR can_see(e.kind, e.group_id, e.audience))
      ${limit === undefined ? "" : `ORDER BY ${orderBy} LIMIT +?`}`);
    return statement.raw().all(params, now, withheld, limit === undefined ? [] : [limit]);
  }

  #spend(rows: number): number {
    this.#budget -= rows;
    if (this.#budget < 0) throw OVER_BUDGET;
    return 1;
  }
}
